@fr-7a1 @article-1607
Feature: 1607 Admissible mass
  This limit protects the machines from overload, and varies with their series and with the
  line. The operator sets it, or takes it from the route's documents, which always give it
  on steep lines. It is therefore an input here, and the hauled mass must be within it.
  Two leading machines may haul the sum of their admissible masses, and that sum is the
  value to enter. With one machine or two, the coupling limit still holds (1608).
  A banked train has the two ceilings of 1603.2, and is reported there.

  Scenario Outline: The hauled mass, rounded up, is within the admissible mass
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t |
      | 1     | locomotive | 90     |
      | 19    | wagon      | 60     |
      | 1     | wagon      | <last> |
    And the train has:
      | line_max_hauled_t | line_steep |
      | 1200              | <steep>    |
    Then it <verdict> article 1607
    And it shows <hauled> against 1200

    Examples:
      | last   | steep | hauled | verdict |
      | 60     | no    | 1200   | passes  |
      | 60.001 | no    | 1201   | fails   |
      | 60     | yes   | 1200   | passes  |
      | 60.001 | yes   | 1201   | fails   |

  Scenario Outline: A second machine weighs against it only if it is hauled
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | mass_t |
      | 1     | locomotive | traction | 90     |
      | 1     | locomotive | <role>   | 90     |
      | 20    | wagon      | hauled   | 60     |
    And the train has line_max_hauled_t "1200"
    Then it <verdict> article 1607

    Examples:
      | role     | verdict |
      | traction | passes  |
      | hauled   | fails   |

  Scenario: Two machines may not haul more than the couplings bear
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t |
      | 2     | locomotive | 90     |
      | 30    | wagon      | 80     |
    And the train has:
      | line_max_hauled_t | line_coupling_limit_t |
      | 2400              | 2000                  |
    Then it passes article 1607
    And it fails article 1608

  Scenario: Without the admissible mass, it is left open
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t |
      | 1     | locomotive | 90     |
      | 20    | wagon      | 60     |
    Then it is undecided on article 1607
    And it lacks the column line_max_hauled_t

  Scenario Outline: A wagon that was not weighed matters only if the others leave room
    Given an MA100 train on the FR network, made of:
      | count     | kind       | mass_t |
      | 1         | locomotive | 90     |
      | <weighed> | wagon      | 60     |
      | 1         | wagon      |        |
    And the train has line_max_hauled_t "1200"
    Then it <verdict> article 1607

    Examples:
      | weighed | verdict         |
      | 19      | is undecided on |
      | 21      | fails           |

  Scenario: A banked train comes under 1603.2
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | mass_t |
      | 1     | locomotive | traction | 90     |
      | 25    | wagon      | hauled   | 80     |
      | 1     | locomotive | banking  | 90     |
    And the train has:
      | line_max_hauled_t | banking_max_hauled_t |
      | 1200              | 800                  |
    Then it is outside article 1607
    And it passes article 1603.2, rule banked-admissible-mass

  Scenario: A machine that hauls nothing is not concerned
    Given an HLP train on the FR network, made of:
      | kind       | mass_t |
      | locomotive | 90     |
    Then it is outside article 1607
