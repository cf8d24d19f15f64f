@ch-r300-5 @article-3.5.4
Feature: 3.5.4 Partial brake ratio
  Should the train part, each piece must be able to stop. The ratio is worked out from the tail to
  every coupling, and from the head to every coupling as far as the one behind the fifth hauled
  vehicle. The lowest result must reach what the route's brake table asks for 25 km/h on the
  gradient, which is an input (line_min_partial_pct).
  Brakes count as they do for the train's own ratio, and the complementary brake of a hauled
  machine counts too (see 3.4.3). A train whose vehicles are all braked complies without any sum.
  In the text's example a locomotive of 120 t, counting 72 t, hauls 1600 t, of which the first
  five wagons are isolated. Its lowest ratio, 18 %, meets neither the 20 % for 14 ‰ nor the 31 %
  for 20 ‰. The text's remedy is to take out the fourth and fifth wagons. By its own figures that
  leaves 30 %, so the third must go as well to reach 31 %.
  Left out: the even spread of the brakes, which has no measure, and the rules of railways that
  run below 25 km/h.

  Scenario: The text's example, coupling by coupling
    Given an A50 train on the CH network, made of:
      | count | kind       | mass_t | length_m | brake    | braked_mass_t |
      | 1     | locomotive | 120    | 20       | G        | 90            |
      | 3     | wagon      | 40     | 15       | isolated |               |
      | 2     | wagon      | 80     | 15       | isolated |               |
      | 20    | wagon      | 66     | 15       | P        | 49            |
    And the train has line_min_partial_pct "20"
    Then its hauled mass is 1600 t
    And vehicle 1 counts a braked mass of 72 t
    And line "From the head to vehicle 1:" of its sheet is 60
    And line "From the head to vehicle 2:" of its sheet is 45
    And line "From the head to vehicle 3:" of its sheet is 36
    And line "From the head to vehicle 4:" of its sheet is 30
    And line "From the head to vehicle 5:" of its sheet is 23
    And line "From the head to vehicle 6:" of its sheet is 18
    And line "From the tail to vehicle 6:" of its sheet is 70
    And line "From the tail to vehicle 5:" of its sheet is 66
    And line "From the tail to vehicle 4:" of its sheet is 64
    And line "From the tail to vehicle 3:" of its sheet is 63
    And line "From the tail to vehicle 2:" of its sheet is 61
    And it fails article 3.5.4
    And it points at vehicles 6

  Scenario Outline: The text's example on several gradients, and with unbraked wagons taken out
    Given an A50 train on the CH network, made of:
      | count   | kind       | mass_t | length_m | brake    | braked_mass_t |
      | 1       | locomotive | 120    | 20       | G        | 90            |
      | <light> | wagon      | 40     | 15       | isolated |               |
      | <heavy> | wagon      | 80     | 15       | isolated |               |
      | 20      | wagon      | 66     | 15       | P        | 49            |
    And the train has line_min_partial_pct "<required>"
    Then it <verdict> article 3.5.4
    And it shows <lowest> against <required>

    Examples:
      | light | heavy | lowest | required | verdict |
      | 3     | 2     | 18     | 18       | passes  |
      | 3     | 2     | 18     | 19       | fails   |
      | 3     | 2     | 18     | 20       | fails   |
      | 3     | 2     | 18     | 31       | fails   |
      | 3     | 1     | 23     | 23       | passes  |
      | 3     | 0     | 30     | 20       | passes  |
      | 3     | 0     | 30     | 31       | fails   |
      | 2     | 0     | 36     | 31       | passes  |

  Scenario Outline: From the head, the fifth hauled vehicle counts and the sixth does not
    Given an A50 train on the CH network, made of:
      | count      | kind       | role     | mass_t | length_m | brake    | braked_mass_t |
      | <machines> | locomotive | traction | 100    | 20       | G        | 100           |
      | <unbraked> | wagon      | hauled   | 20     | 15       | isolated |               |
      | 15         | wagon      | hauled   | 50     | 15       | P        | 50            |
    And the train has line_min_partial_pct "41"
    Then it <verdict> article 3.5.4
    And it shows <lowest> against 41

    Examples:
      | machines | unbraked | lowest | verdict |
      | 1        | 4        | 44     | passes  |
      | 1        | 5        | 40     | fails   |
      | 1        | 6        | 40     | fails   |
      | 2        | 5        | 53     | passes  |
      | 2        | 6        | 53     | passes  |

  Scenario Outline: From the tail, every coupling counts
    Given an A50 train on the CH network, made of:
      | count | kind       | mass_t | length_m | brake    | braked_mass_t |
      | 1     | locomotive | 80     | 20       | G        | 100           |
      | 10    | wagon      | 50     | 15       | P        | 50            |
      | 7     | wagon      | 25     | 15       | isolated |               |
      | 1     | wagon      | 25     | 15       | P        | <last>        |
    And the train has line_min_partial_pct "13"
    Then it <verdict> article 3.5.4
    And it shows <lowest> against 13

    Examples:
      | last | lowest | verdict |
      | 25   | 13     | passes  |
      | 24   | 12     | fails   |

  Scenario: A train with every vehicle braked complies, however weak a piece of it is
    Given an A50 train on the CH network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 80     | 20       | R     | 100           |
      | 8     | wagon      | 50     | 15       | P     | 50            |
      | 1     | wagon      | 80     | 15       | P     | 20            |
    And the train has line_min_partial_pct "31"
    Then it passes article 3.5.4

  Scenario: An unbraked vehicle calls for the route's figure
    Given an A50 train on the CH network, made of:
      | count | kind       | mass_t | length_m | brake    | braked_mass_t |
      | 1     | locomotive | 80     | 20       | R        | 100           |
      | 1     | wagon      | 50     | 15       | isolated |               |
      | 8     | wagon      | 50     | 15       | P        | 50            |
    Then it is undecided on article 3.5.4
    And it lacks the column line_min_partial_pct

  Scenario: No partial ratio is asked of braked wagons behind a working locomotive whose lever is not given
    Given an A75 train on the CH network, made of:
      | count | kind       | brake |
      | 1     | locomotive |       |
      | 10    | wagon      | P     |
    Then it passes article 3.5.4
