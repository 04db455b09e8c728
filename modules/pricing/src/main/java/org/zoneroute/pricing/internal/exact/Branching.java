package org.zoneroute.pricing.internal.exact;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.zoneroute.pricing.internal.Boxes;

/**
 * Chooses the question to branch on: one that the mix leaves undecided, and of which both answers
 * have so far used up much of what was spare (pseudo-costs).
 */
final class Branching {
  /** A mix that is this near to yes or no has decided the question. */
  private static final double DECIDED = 1e-4;

  /** The loss that is expected before any has been seen. */
  private static final double FIRST_GUESS = 0.1;

  /** A question, and the share of the mix that answers yes. */
  record Choice(Question question, double share) {}

  /** The losses seen after one answer, each per unit of the mix that had to change. */
  private static final class Losses {
    double sum;
    int count;

    /** The mean, with one more loss of an expected size. */
    double mean(double expected) {
      return (sum + expected) / (count + 1);
    }
  }

  private static final Losses NONE = new Losses();

  /** An answer to one question, or to any question of a class. */
  private record Answer(Object subject, boolean yes) {}

  private final Boxes boxes;
  private final Node node;
  private final ProofTuning tuning;
  private final SplittableRandom random;
  private final Map<Answer, Losses> losses = new HashMap<>();

  Branching(Boxes boxes, Node node, ProofTuning tuning, SplittableRandom random) {
    this.boxes = boxes;
    this.node = node;
    this.tuning = tuning;
    this.random = random;
  }

  /**
   * Notes the share of the spare that an answer used up: 1 for all, and 2 if it closed the node.
   */
  void learn(Choice choice, boolean yes, double loss) {
    for (Object subject : List.of(choice.question(), choice.question().getClass())) {
      Losses seen = losses.computeIfAbsent(new Answer(subject, yes), key -> new Losses());
      seen.sum += loss / (yes ? 1 - choice.share() : choice.share());
      seen.count++;
    }
  }

  /**
   * The next question, or none if every line has but one zone left.
   *
   * @param routes a route for each order that the node allows
   */
  Optional<Choice> choose(List<Relaxation.Share> mix, int[][] routes) {
    Choice best = null;
    double highest = -1;
    for (Map.Entry<Question, Double> entry : questions(mix).entrySet()) {
      Question question = entry.getKey();
      double share = entry.getValue();
      if (share > DECIDED && share < 1 - DECIDED) {
        double score =
            expectedLoss(question, true) * (1 - share) * expectedLoss(question, false) * share;
        score *= weight(question) * (1 + tuning.jitter() * random.nextDouble());
        if (score > highest) {
          highest = score;
          best = new Choice(question, share);
        }
      }
    }
    return best == null ? anyOpenLine(routes) : Optional.of(best);
  }

  private double expectedLoss(Question question, boolean yes) {
    Losses ofItsKind = losses.getOrDefault(new Answer(question.getClass(), yes), NONE);
    return losses.getOrDefault(new Answer(question, yes), NONE).mean(ofItsKind.mean(FIRST_GUESS));
  }

  private double weight(Question question) {
    if (question instanceof Question.Corner) {
      return tuning.cornerWeight();
    }
    return question instanceof Question.Pick ? tuning.pickWeight() : 1;
  }

  /** Keeps the search complete where the LP, by rounding or for lack of rounds, offers nothing. */
  private Optional<Choice> anyOpenLine(int[][] routes) {
    for (int order = 0; order < routes.length; order++) {
      for (int line = 0; line < routes[order].length; line++) {
        if (node.zonesOfLine(order)[line].length > 1) {
          return Optional.of(new Choice(new Question.Pick(order, line, routes[order][line]), 0.5));
        }
      }
    }
    return Optional.empty();
  }

  /** The questions that the mix may have left undecided, each with its share of yes. */
  private Map<Question, Double> questions(List<Relaxation.Share> mix) {
    Map<Question, Double> shares = new LinkedHashMap<>();
    double[] visits = new double[boxes.zones];
    double[] units = new double[boxes.zones];
    for (Relaxation.Share share : mix) {
      if (!(share.column() instanceof NodeColumn.Routes block)) {
        continue;
      }
      double weight = share.weight();
      boolean mixed = weight < 1 - DECIDED;
      for (int k = 0; k < block.routes.length; k++) {
        int order = block.firstOrder + k;
        for (int zone : block.visits[k]) {
          visits[zone] += weight;
          if (mixed && !Node.contains(node.promisedVisits(order), zone)) {
            shares.merge(new Question.Visit(order, zone), weight, Double::sum);
          }
        }
        for (int line = 0; line < block.routes[k].length; line++) {
          int zone = block.routes[k][line];
          units[zone] += weight * boxes.orders[order].quantity(line);
          if (mixed && node.zonesOfLine(order)[line].length > 1) {
            shares.merge(new Question.Pick(order, line, zone), weight, Double::sum);
          }
        }
      }
    }
    for (int zone = 0; zone < boxes.zones; zone++) {
      askForCorner(zone, visits[zone], units[zone], shares);
    }
    return shares;
  }

  /** A zone's mix may have more visits than one corner, and more units than the next. */
  private void askForCorner(int zone, double visits, double units, Map<Question, Double> shares) {
    Staircase stairs = node.stairs[zone];
    for (int corner = node.firstCorner(zone); corner < node.lastCorner(zone); corner++) {
      int next = corner + 1;
      double tooManyVisits =
          (visits - stairs.visits(corner)) / (stairs.visits(next) - stairs.visits(corner));
      double tooManyUnits =
          (units - (double) stairs.units(next))
              / (double) (stairs.units(corner) - stairs.units(next));
      if (tooManyVisits > 0 && tooManyUnits > 0) {
        shares.put(
            new Question.Corner(zone, corner), tooManyUnits / (tooManyVisits + tooManyUnits));
      }
    }
  }
}
