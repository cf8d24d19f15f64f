@be-pc421 @article-2.3.3
Feature: 2.3.3 Value of a scotch
  A scotched axle is worth the vehicle's mass on the rails divided by its number of axles.
  Where the vehicles could move either way, because the slope is in doubt or wind or a shock is
  feared, a wheel counts only if it is scotched on both sides.

  The article defines a figure, which 2.5.3.3 judges. The train here weighs 1000 t, so that
  10 t are 1 %.

  Background:
    Given a G80 train on the BE network, made of:
      | count | kind       | mass_t | length_m | axles | bogies | brake | braked_mass_t | hand_brake_t |
      | 1     | locomotive | 100    | 20       | 4     | yes    | G     | 70            | 20           |
      | 15    | wagon      | 60     | 15       | 4     | yes    | G     | 45            | 20           |

  Scenario Outline: A scotch counts the load on its axle
    Given vehicle 2 has axles "<axles>"
    And the train has these events:
      | time  | event    | location   | place | duration_min | gradient_permille | scotches   |
      | 14:05 | stabling | Kinkempois | yard  | 240          | 0                 | <scotches> |
    Then it <verdict> article 2.5.3.3
    And it shows <percent> against 2

    Examples: Each wagon weighs 60 t
      | axles | scotches | percent | verdict |
      | 3     | 2        | 2.0     | passes  |
      | 4     | 2        | 1.5     | fails   |
      | 6     | 2        | 1.0     | fails   |
      | 4     | 2 3      | 3.0     | passes  |
      | 4     | 2 2      | 3.0     | passes  |

    Examples: A wagon counts no more than it weighs
      | axles | scotches | percent | verdict |
      | 3     | 2 2 2 2  | 6.0     | passes  |

  Scenario Outline: In adverse conditions the wheel is scotched on both sides
    Given the train has these events:
      | time  | event    | location   | place | duration_min | gradient_permille | scotches | conditions   | scotched_both_sides |
      | 14:05 | stabling | Kinkempois | yard  | 240          | 0                 | 2 3      | <conditions> | <both>              |
    Then it <verdict> article 2.5.3.3

    Examples:
      | conditions | both | verdict         |
      | none       | no   | passes          |
      | adverse    | yes  | passes          |
      | adverse    | no   | fails           |
      | adverse    |      | is undecided on |

  Scenario: The number of axles is not assumed
    Given vehicle 2 has axles ""
    And the train has these events:
      | time  | event    | location   | place | duration_min | gradient_permille | scotches |
      | 14:05 | stabling | Kinkempois | yard  | 240          | 0                 | 2        |
    Then it is undecided on article 2.5.3.3
    And it lacks the column axles
