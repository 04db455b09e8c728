package org.zoneroute.instances;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.OrderImport.UnknownSkus;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.instances.internal.TableOptions;
import org.zoneroute.instances.internal.tables.OrderBook;
import org.zoneroute.instances.internal.tables.OrderFiles;
import org.zoneroute.instances.internal.tables.OrderOptions;
import org.zoneroute.instances.internal.tables.RackplanFile;
import org.zoneroute.instances.internal.tables.UnstockedSkus;
import org.zoneroute.instances.internal.tables.ZoneFile;
import org.zoneroute.kernels.RepetitionFactors;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.InvalidInputException;

/** One run of an {@link OrderImport}: reads its files, and puts them together as an instance. */
final class Importer {
  private static final int DROPPED = -1;

  private final Sources sources;
  private final Choices choices;
  private final OrderFiles orders;
  private final InstanceBuilder builder;
  private final @Nullable ZoneFile zoneFile;
  private final ImportedZones zones;
  private List<Integer> dropped = List.of();
  private UnknownSkuCount unknown = new UnknownSkuCount(0, 0, 0);

  /** The files, and how to read each kind. */
  record Sources(
      List<Path> orders,
      TableOptions format,
      OrderOptions orderOptions,
      @Nullable Path rackplan,
      RackplanFile.Options rackplanOptions,
      @Nullable Path zoneFile) {
    boolean hasRackplan() {
      return rackplan != null || rackplanOptions.zones().isGiven();
    }
  }

  /** What the files do not say. */
  record Choices(
      @Nullable String name,
      ZoneDefaults defaults,
      @Nullable Integer zones,
      long seed,
      UnknownSkus unknownSkus) {}

  /** Checks the settings and reads the small zone file, before the orders take their time. */
  Importer(Sources sources, Choices choices) {
    this.sources = sources;
    this.choices = choices;
    check(sources, choices);
    ZoneDefaults defaults = choices.defaults();
    builder =
        Instance.builder("").baseTime(defaults.baseSeconds()).pickTime(defaults.pickSeconds());
    Integer faces = defaults.pickFaces();
    RepetitionFactors.requireRoom(
        0, choices.zones() == null ? 1 : choices.zones(), faces == null ? 1 : faces);
    Optional.ofNullable(faces).ifPresent(builder::pickFaces);
    Character mark = sources.orderOptions().decimalMark();
    zoneFile =
        sources.zoneFile() == null
            ? null
            : Input.read(
                sources.zoneFile(),
                input -> ZoneFile.read(input, sources.format().encoding(), mark));
    zones = new ImportedZones(defaults, zoneFile == null ? Map.of() : zoneFile.zones());
    orders = new OrderFiles(sources.format(), sources.orderOptions());
  }

  /** Whether two paths lead to one file. One that cannot be opened is reported when it is read. */
  static boolean isSameFile(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException e) {
      return false;
    }
  }

  ImportResult read() {
    for (Path file : sources.orders()) {
      Input.read(
          file,
          input -> {
            if (orders.sources().isEmpty()) {
              builder.name(choices.name() == null ? input.stem() : choices.name());
            }
            return orders.read(input, Input.name(file));
          });
    }
    at(ordersName(), orders::finish);
    Optional<FileReading> rackplan = Optional.empty();
    if (sources.hasRackplan()) {
      rackplan = Optional.of(readRackplan());
    } else {
      generateRackplan();
    }
    Instance instance;
    try {
      addOrders(orders.book());
      instance = builder.build();
    } catch (InvalidInputException e) {
      throw e.at(ordersName());
    }
    List<FileReading> files =
        orders.sources().stream()
            .map(file -> new FileReading(file.name(), file.findings()))
            .toList();
    Optional<FileReading> ownValues =
        Optional.ofNullable(zoneFile).map(file -> new FileReading(zoneFileName(), file.findings()));
    OrderFiles.Source first = orders.sources().get(0);
    FileReading.Rest rest = new FileReading.Rest(files, ownValues, unknown);
    return new ImportResult(
        instance, new FileReading(first.name(), first.findings(), rest), rackplan);
  }

  private static void check(Sources sources, Choices choices) {
    boolean sized = choices.zones() != null && choices.defaults().pickFaces() != null;
    if (sources.hasRackplan() ? choices.zones() != null : !sized && sources.zoneFile() == null) {
      throw new InvalidInputException(
          "give either a rackplan, by --rackplan FILE or by the order file's --zone-column, or"
              + " --zones N and --pick-faces P to generate one");
    }
    if (!sources.hasRackplan() && choices.unknownSkus() != UnknownSkus.REFUSE) {
      throw new InvalidInputException(
          "a generated rackplan has every SKU; drop --unknown-skus, or give --rackplan");
    }
    if (sources.rackplan() == null && !sources.rackplanOptions().skuColumns().isEmpty()) {
      throw new InvalidInputException(
          "--rackplan-sku-column needs --rackplan; give both or neither");
    }
    Stream<Path> others =
        Stream.concat(Stream.ofNullable(sources.rackplan()), Stream.ofNullable(sources.zoneFile()));
    if (Stream.concat(sources.orders().stream(), others).filter(Path.of("-")::equals).count() > 1) {
      throw new InvalidInputException("only one of the files can be standard input");
    }
    List<Path> seen = new ArrayList<>();
    for (Path file : sources.orders()) {
      if (seen.stream().anyMatch(other -> isSameFile(file, other))) {
        throw new InvalidInputException(file + " is given twice; name each order file once");
      }
      seen.add(file);
    }
  }

  private void generateRackplan() {
    List<String> ids = zones.generatedIds(choices.zones());
    matchZoneFile(ids);
    at(ordersName(), () -> zones.generate(ids, orders.book(), choices.seed()));
    zones.addTo(builder);
  }

  private FileReading readRackplan() {
    Path path = sources.rackplan();
    String name = path == null ? ordersName() : Input.name(path);
    RackplanFile file =
        orders
            .rackplan()
            .orElseGet(
                () ->
                    Input.read(
                        Optional.ofNullable(path).orElseThrow(),
                        input -> RackplanFile.read(input, sources.rackplanOptions(), orders)));
    Map<String, List<String>> stock = file.stock().byZone();
    matchZoneFile(stock.keySet());
    zones.stock(stock);
    UnstockedSkus unstocked = new UnstockedSkus(orders, file.stock());
    if (choices.unknownSkus() == UnknownSkus.PLACE) {
      at(name, () -> zones.place(unstocked.skus(), orders.book()));
    }
    at(
        name,
        () -> {
          zones.addTo(builder);
          // An overfull zone is this file's fault, so it is found before there are orders.
          builder.build();
        });
    if (!unstocked.skus().isEmpty()) {
      settle(unstocked, name);
    }
    return new FileReading(name, file.findings());
  }

  private void settle(UnstockedSkus unstocked, String rackplanName) {
    boolean drop = choices.unknownSkus() == UnknownSkus.DROP;
    if (choices.unknownSkus() == UnknownSkus.REFUSE || (drop && unstocked.shareOfLines() == 1)) {
      throw unstocked.refusal(rackplanName).at(ordersName());
    }
    unstocked.note(drop ? "dropped" : "placed in the zones with the least work");
    dropped = drop ? unstocked.skus() : List.of();
    unknown =
        new UnknownSkuCount(unstocked.skus().size(), unstocked.lines(), unstocked.shareOfLines());
  }

  private void matchZoneFile(Collection<String> ids) {
    ZoneFile file = zoneFile;
    if (file != null) {
      at(zoneFileName(), () -> file.match(ids));
    }
  }

  /** Adds the orders, but for those whose SKUs have all been dropped. */
  private void addOrders(OrderBook book) {
    int[] indices = new int[book.skus().size()];
    dropped.forEach(sku -> indices[sku] = DROPPED);
    for (int sku = 0; sku < indices.length; sku++) {
      if (indices[sku] != DROPPED) {
        indices[sku] = builder.skuIndex("", book.skus().get(sku));
      }
    }
    OrderLines lines = new OrderLines();
    book.drainTo(
        (sku, quantity) -> {
          if (indices[sku] != DROPPED) {
            lines.add(indices[sku], quantity);
          }
        },
        id -> {
          if (!lines.isEmpty()) {
            lines.moveTo(builder, id);
          }
        });
  }

  private String ordersName() {
    int more = sources.orders().size() - 1;
    return Input.name(sources.orders().get(0)) + (more == 0 ? "" : " and " + more + " more");
  }

  private String zoneFileName() {
    return Optional.ofNullable(sources.zoneFile()).map(Input::name).orElseThrow();
  }

  /** Runs a step whose failure is the fault of a file. */
  private static void at(String file, Runnable step) {
    try {
      step.run();
    } catch (InvalidInputException e) {
      throw e.at(file);
    }
  }
}
