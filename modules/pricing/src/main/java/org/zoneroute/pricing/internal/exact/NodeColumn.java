package org.zoneroute.pricing.internal.exact;

/** A variable of the {@link Relaxation}. A plain one is a row's slack or excess. */
class NodeColumn {
  final int[] rows;
  final double[] entries;

  /** The cost while the column is not barred. */
  double cost;

  /** The depth of the answer that rules this column out, or 0 while none does. */
  int barredAt;

  /** The solve in which this column was last in a basis, or new. */
  long lastUsed;

  boolean basic;

  NodeColumn(int[] rows, double[] entries) {
    this.rows = rows;
    this.entries = entries;
  }

  /** The row of the mix that this column belongs to, or for a plain column its only row. */
  int lastRow() {
    return rows[rows.length - 1];
  }

  double dot(double[] dense) {
    double sum = 0;
    for (int k = 0; k < rows.length; k++) {
      sum += entries[k] * dense[rows[k]];
    }
    return sum;
  }

  /** Whether this column is still allowed after an answer. */
  boolean agrees(Question question, boolean yes) {
    return true;
  }

  /** Writes the routes that this column holds, if any, into those of all orders. */
  void writeRoutes(int[][] all) {}

  /** One corner of a zone's staircase. */
  static final class Corner extends NodeColumn {
    final int zone;
    final int corner;

    Corner(int zone, int corner, int[] rows, double[] entries) {
      super(rows, entries);
      this.zone = zone;
      this.corner = corner;
    }

    @Override
    boolean agrees(Question question, boolean yes) {
      return !(question instanceof Question.Corner asked)
          || asked.zone() != zone
          || yes == (corner <= asked.corner());
    }
  }

  /** A route for each order of a block, and the visits for which each is charged. */
  static final class Routes extends NodeColumn {
    final int firstOrder;
    final int[][] routes;
    final int[][] visits;

    Routes(int firstOrder, int[][] routes, int[][] visits, int[] rows, double[] entries) {
      super(rows, entries);
      this.firstOrder = firstOrder;
      this.routes = routes;
      this.visits = visits;
    }

    @Override
    boolean agrees(Question question, boolean yes) {
      if (question instanceof Question.Visit visit && holds(visit.order())) {
        return yes == Node.contains(visits[visit.order() - firstOrder], visit.zone());
      }
      if (question instanceof Question.Pick pick && holds(pick.order())) {
        return yes == (routes[pick.order() - firstOrder][pick.line()] == pick.zone());
      }
      return true;
    }

    @Override
    void writeRoutes(int[][] all) {
      System.arraycopy(routes, 0, all, firstOrder, routes.length);
    }

    private boolean holds(int order) {
      return order >= firstOrder && order < firstOrder + routes.length;
    }
  }
}
