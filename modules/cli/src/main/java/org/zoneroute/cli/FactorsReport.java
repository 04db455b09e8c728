package org.zoneroute.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.zoneroute.kernels.RepetitionFactors;
import org.zoneroute.modelling.Status;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Sku;

/**
 * What {@code rackplan} prints about a rackplan that it draws.
 *
 * @param sizes each zone's pick faces
 * @param faces each SKU's faces, by its index in the instance that was read
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record FactorsReport(Instance instance, int[] sizes, Status status, int[] faces) {
  private static final int SKUS_SHOWN = 10;

  Json json() {
    Map<String, Integer> bySku = new LinkedHashMap<>();
    instance.skus().forEach(sku -> bySku.put(sku.id(), faces[sku.index()]));
    return new Json()
        .put("status", status.label())
        .put("maxPicksPerFace", RepetitionFactors.maxPicksPerFace(instance.demand(), faces))
        .put("repetitionFactors", bySku)
        .put("zones", sizes.length)
        .put("pickFaces", Arrays.stream(sizes).max().orElseThrow())
        .put("zonePickFaces", sizes);
  }

  TextTable summary(Object writtenTo) {
    IntSummaryStatistics range = Arrays.stream(sizes).summaryStatistics();
    String from = range.getMin() == range.getMax() ? "" : range.getMin() + " to ";
    String line = range.getCount() + " zones of " + from + range.getMax() + " pick faces";
    long[] demand = instance.demand();
    return new TextTable()
        .row("status", status.label())
        .row("line", line + ", for " + faces.length + " SKUs")
        .row(
            "busiest face",
            TextTable.number(RepetitionFactors.maxPicksPerFace(demand, faces), 3) + " picks")
        .row("written to", writtenTo);
  }

  void printBusiest(PrintWriter out) {
    long[] demand = instance.demand();
    out.println();
    TextTable busiest = new TextTable(1, 2, 3).row("SKU", "picks", "faces", "picks a face");
    ToDoubleFunction<Sku> perFace = sku -> (double) demand[sku.index()] / faces[sku.index()];
    instance.skus().stream()
        .sorted(Comparator.comparingDouble(perFace).reversed())
        .limit(SKUS_SHOWN)
        .forEach(
            sku ->
                busiest.row(
                    sku,
                    demand[sku.index()],
                    faces[sku.index()],
                    TextTable.number(perFace.applyAsDouble(sku), 1)));
    busiest.print(out);
    if (faces.length > SKUS_SHOWN) {
      out.println("and " + (faces.length - SKUS_SHOWN) + " more; --json lists them all");
    }
  }
}
