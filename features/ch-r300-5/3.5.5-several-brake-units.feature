@ch-r300-5 @article-3.5.5
Feature: 3.5.5 Vehicles with several brake units
  On an articulated or permanently coupled wagon, one distributor may be isolated while the other
  works, unless the wagon is marked to have them all isolated together.
  The working unit counts its own value, where that is known, in the train's ratio and in the
  partial one. Failing that it counts at most 7 t. If the data leave the value empty, 7 t are
  certain and anything more is undecided.

  Background:
    Given an A50 train on the CH network, made of:
      | count | kind    | mass_t | length_m | brake | braked_mass_t | units | brake_units |
      | 1     | shunter | 40     | 10       | P     | 40            | 1     |             |
      | 1     | wagon   | 20     | 10       | P     | 20            | 1     |             |
      | 1     | wagon   | 40     | 27       | P     | 40            | 2     | 2           |

  Scenario Outline: One distributor may be isolated alone, unless the wagon says otherwise
    Given vehicle 3 has brake_units_isolated "<isolated>"
    And vehicle 3 has isolate_together "<together>"
    Then it <verdict> article 3.5.5

    Examples:
      | isolated | together | verdict    |
      | 1        | no       | passes     |
      | 1        | yes      | fails      |
      | 0        | no       | is outside |

  Scenario: The working unit counts its own value
    Given vehicle 3 has brake_units_isolated "1"
    And vehicle 3 has braked_mass_left_t "20"
    Then vehicle 3 counts a braked mass of 20 t
    And its braked percentage is 80
    And it breaks no must rule

  Scenario Outline: With no value, the working unit is good for 7 t and no more
    Given vehicle 3 has brake_units_isolated "1"
    And vehicle 1 has braked_mass_t "<machine>"
    Then it <verdict> article 3.7.1, rule brake-ratio

    Examples:
      | machine | verdict         |
      | 23      | passes          |
      | 22      | is undecided on |

  Scenario Outline: The same value counts in the partial ratio
    Given vehicle 3 has brake_units_isolated "1"
    And vehicle 3 has braked_mass_left_t "<left>"
    And vehicle 2 has brake "isolated"
    And the train has line_min_partial_pct "20"
    Then it <verdict> article 3.5.4

    Examples:
      | left | verdict |
      | 12   | passes  |
      | 11   | fails   |
