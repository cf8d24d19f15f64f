@fr-7a1 @article-3602.1
Feature: 3602.1 An MVGV short of braking
  High-speed lines are closed to an MVGV that misses any of its braking rules: the P regime,
  R brakes with accelerators (3401.1), every vehicle braked, a fed main reservoir pipe and
  125 % (3402). Running as a slower category (1802), which is allowed elsewhere, does not open them.

  Background:
    Given an MVGV train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t | lgv_mark |
      | 1     | locomotive | 100    | 20       | 200           | P     | 105           | LGV200   |
      | 10    | wagon      | 40     | 20       | 200           | R     | 52            | LGV200   |

  Scenario: With exactly 125 % the train is lawful on a high-speed line
    Given the train has line_high_speed "yes"
    And the train has remarks "Train entièrement composé de wagons porteurs de la marque LGV200"
    Then its braked percentage is 125
    And it passes article 3602.1
    And it breaks no must rule

  Scenario Outline: A kilogram less closes the high-speed line, even to a restricted train
    Given vehicle 1 has braked_mass_t "104.999"
    And the train has:
      | category   | line_high_speed | restricted_to |
      | <category> | <lgv>           | <lower>       |
    Then it <verdict> article 3602.1

    Examples:
      | category | lgv | lower | verdict    |
      | MVGV     | yes |       | fails      |
      | MVGV     | yes | ME140 | fails      |
      | MVGV     | no  | ME140 | is outside |
      | MV160    | yes |       | is outside |

  Scenario Outline: So does a defect on one vehicle, though the percentage is met
    Given the train has line_high_speed "yes"
    And the train has restricted_to "<lower>"
    And vehicle 1 has braked_mass_t "160"
    And vehicle 5 has <column> "<value>"
    Then it passes article 3402, rule braked-percentage
    And it fails article 3602.1

    Examples:
      | column            | value    | lower |
      | brake             | isolated |       |
      | brake             | isolated | ME140 |
      | brake             | P        |       |
      | brake_accelerator | no       |       |

  Scenario Outline: So does a defect of the whole train
    Given the train has line_high_speed "yes"
    And the train has <column> "<value>"
    Then it fails article 3602.1

    Examples:
      | column      | value       |
      | main_pipe   | interrupted |
      | train_brake | G           |

  Scenario: A locomotive whose braked mass was not recorded leaves the matter open
    Given the train has line_high_speed "yes"
    And vehicle 1 has braked_mass_t ""
    Then it is undecided on article 3602.1
    And it lacks the column braked_mass_p_t
