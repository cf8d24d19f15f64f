@be-pc421 @article-5.1
Feature: 5.1 A locomotive on its own
  A light locomotive keeps to its own highest speed and to the speed that its braked
  percentage allows: 35 % up to 60 km/h, 50 % for 80, 65 % for 90, 80 % for 100, 90 % for 110
  and 102 % for 120 km/h. A speed between two columns takes the higher one, and the table
  allows nothing above 120 km/h. A lower speed imposed on a type is entered as max_speed_kmh.
  On lines 161 and 162, to keep wheels and blocks from overheating, it keeps to 100 km/h, or
  to 80 km/h if each wheel is braked on one side only.
  It is braked P, at the strongest level that it has.
  Other powered machines that are not passenger stock are treated as locomotives.

  Scenario Outline: An ordinary light locomotive or shunter
    Given an HL train on the BE network, made of:
      | kind   | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | <kind> | <mass> | 15       | <speed>       | P     | <mass>        |
    And the train has speed_kmh "<speed>"
    Then it passes article 5.1, rule braked-percentage
    And it breaks no must rule

    Examples:
      | kind       | mass | speed |
      | locomotive | 90   | 100   |
      | shunter    | 40   | 60    |

  Scenario Outline: Each column of the table, at both ends of its speeds
    Given an HL train on the BE network, made of:
      | kind       | mass_t | brake | braked_mass_t |
      | locomotive | 100    | P     | <braked>      |
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 5.1, rule braked-percentage
    And it shows <braked> against <percent>

    Examples:
      | speed | braked | percent | verdict |
      | 30    | 34.9   | 35      | fails   |
      | 60    | 35     | 35      | passes  |
      | 61    | 49.9   | 50      | fails   |
      | 80    | 50     | 50      | passes  |
      | 81    | 64.9   | 65      | fails   |
      | 90    | 65     | 65      | passes  |
      | 91    | 79.9   | 80      | fails   |
      | 100   | 80     | 80      | passes  |
      | 101   | 89.9   | 90      | fails   |
      | 110   | 90     | 90      | passes  |
      | 111   | 101.9  | 102     | fails   |
      | 120   | 102    | 102     | passes  |

  Scenario: No percentage allows more than 120 km/h
    Given an HL train on the BE network, made of:
      | kind       | mass_t | max_speed_kmh | brake | braked_mass_t |
      | locomotive | 100    | 200           | R     | 150           |
    And the train has speed_kmh "121"
    Then it fails article 5.1, rule braked-percentage

  Scenario Outline: A locomotive keeps to its own highest speed
    Given an HL train on the BE network, made of:
      | kind       | mass_t | max_speed_kmh | brake | braked_mass_t |
      | locomotive | 100    | 100           | P     | 110           |
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 5.1, rule technical-speed
    And its highest speed is 100 km/h

    Examples:
      | speed | verdict |
      | 100   | passes  |
      | 101   | fails   |

  Scenario Outline: Lines 161 and 162 allow 100 km/h, or 80 km/h with blocks on one side
    Given an HL train on the BE network, made of:
      | kind       | mass_t | brake | braked_mass_t | one_sided_blocks |
      | locomotive | 100    | P     | 110           | <one side>       |
    And the train has:
      | speed_kmh | line_section | section_speed_kmh |
      | 120       | <section>    | <run>             |
    Then it <verdict> article 5.1, rule lines-161-162

    Examples:
      | section      | one side | run | verdict    |
      | line_161_162 | yes      | 80  | passes     |
      | line_161_162 | yes      | 81  | fails      |
      | line_161_162 | no       | 100 | passes     |
      | line_161_162 | no       | 101 | fails      |
      | line_161_162 |          | 80  | passes     |
      | line_161_162 |          | 101 | fails      |
      | other        | yes      | 120 | is outside |

  Scenario: Between the two speeds, the blocks decide
    Given an HL train on the BE network, made of:
      | kind       | mass_t | brake | braked_mass_t |
      | locomotive | 100    | P     | 110           |
    And the train has:
      | speed_kmh | line_section | section_speed_kmh |
      | 120       | line_161_162 | 90                |
    Then it is undecided on article 5.1, rule lines-161-162
    And it lacks the column one_sided_blocks

  Scenario Outline: The strongest level of P is used
    Given an HL train on the BE network, made of:
      | kind       | brake_positions | brake   |
      | locomotive | <positions>     | <brake> |
    Then it <verdict> article 5.1, rule highest-setting

    Examples:
      | positions | brake | verdict |
      | GPR       | R     | passes  |
      | GPR       | P     | fails   |
      | GP        | P     | passes  |
      | GP        | G     | fails   |

  Scenario: Without a speed, the percentage decides nothing
    Given an HL train on the BE network, made of:
      | kind       | mass_t | brake | braked_mass_t |
      | locomotive | 100    | P     | 80            |
    Then it is undecided on article 5.1, rule braked-percentage
    And it lacks the column speed_kmh

  Scenario Outline: A locomotive with anything behind it is not on its own
    Given a train on the BE network, made of:
      | kind       | brake |
      | locomotive | P     |
      | <kind>     | P     |
    And the train has category "<category>"
    Then it is outside article 5.1

    Examples:
      | category | kind       |
      | HL       | locomotive |
      | P100     | wagon      |

  Scenario: The number of the line stands in for line_section
    Given an HL train on the BE network, made of:
      | kind       | one_sided_blocks |
      | locomotive | no               |
    And the train has:
      | line_id | section_speed_kmh |
      | 162     | 101               |
    Then it fails article 5.1, rule lines-161-162

  Scenario Outline: The levels of a locomotive's brake are a default unless they are given
    Given an HL train on the BE network, made of:
      | kind       | brake | brake_positions |
      | locomotive | P     | <positions>     |
    Then it <relies> on the default of brake_positions

    Examples:
      | positions | relies        |
      |           | relies        |
      | GP        | does not rely |
