package org.zoneroute.replay;

import java.util.Arrays;
import org.zoneroute.problem.Rackplan;
import org.zoneroute.replay.Agenda.Turn;
import org.zoneroute.replay.Draws.Purpose;
import org.zoneroute.replay.ReplayEvent.Kind;

/** Faces that run out, as {@link StockOuts} describes. */
final class FiniteSupply implements FaceSupply {
  private final Simulation simulation;
  private final StockOuts rules;
  private final Draws draws;
  private final int[][] zonesBySku;
  private final Face[][] faces;
  private long stockOuts;
  private int emptyFaces;

  private static final class Face {
    final int zone;
    final int sku;
    long units;
    long refills;
    boolean empty;

    Face(int zone, int sku, long units) {
      this.zone = zone;
      this.sku = sku;
      this.units = units;
    }
  }

  FiniteSupply(Simulation simulation, Rackplan rackplan, StockOuts rules, long seed) {
    this.simulation = simulation;
    this.rules = rules;
    draws = new Draws(seed);
    zonesBySku = rackplan.zonesBySku();
    faces = new Face[zonesBySku.length][];
    Arrays.setAll(
        faces,
        sku ->
            Arrays.stream(zonesBySku[sku])
                .mapToObj(zone -> new Face(zone, sku, rules.capacity()))
                .toArray(Face[]::new));
  }

  @Override
  public boolean take(int zone, int sku, int units) {
    Face face = face(zone, sku);
    while (!face.empty && face.units < units) {
      callRefill(face);
    }
    if (!face.empty) {
      face.units -= units;
    }
    return !face.empty;
  }

  @Override
  public void picked(int zone, int sku) {
    Face face = face(zone, sku);
    if (face.units == 0) {
      callRefill(face);
    }
  }

  @Override
  public boolean awaitsRefill() {
    return emptyFaces > 0;
  }

  @Override
  public long stockOuts() {
    return stockOuts;
  }

  private Face face(int zone, int sku) {
    return faces[sku][Arrays.binarySearch(zonesBySku[sku], zone)];
  }

  private void callRefill(Face face) {
    long subject = (long) face.zone * faces.length + face.sku;
    if (draws.of(Purpose.REFILL, subject, face.refills++).nextDouble() >= rules.lateShare()) {
      face.units += rules.capacity();
      return;
    }
    face.empty = true;
    emptyFaces++;
    stockOuts++;
    simulation.dispatcher().faceEmpty(face.zone, face.sku);
    simulation.emitFace(Kind.FACE_EMPTY, face.zone, face.sku);
    simulation.agenda().alarm(Turn.REFILL, () -> refillLate(face)).ringIn(rules.delay());
  }

  private void refillLate(Face face) {
    face.units += rules.capacity();
    face.empty = false;
    emptyFaces--;
    simulation.progressed();
    simulation.dispatcher().faceRefilled(face.zone, face.sku);
    simulation.emitFace(Kind.FACE_REFILLED, face.zone, face.sku);
  }
}
