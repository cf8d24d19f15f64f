@ch-r300-5 @article-4.3.6
Feature: 4.3.6 No brake test
  Three things call for no test: taking vehicles off the tail, moving the changeover levers of an
  air-braked vehicle, and resetting an emergency brake. For vacuum brakes, annex 1 has its own rule
  on levers.

  The article has no verdict of its own: it keeps the train outside 4.3.2 to 4.3.4.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |

  Scenario Outline: No test is due
    Given the train has these events:
      | time  | event      | location | cause   | test |
      | 08:10 | brake_test | Olten    | <cause> | none |
    Then it is outside article 4.3.2
    And it is outside article 4.3.3
    And it is outside article 4.3.4
    And it breaks no must rule

    Examples:
      | cause           |
      | tail_detached   |
      | lever_changed   |
      | emergency_reset |

  Scenario: A train that was also parked still needs the test for its stay
    Given the train has these events:
      | time  | event      | location | cause         | parked_min | test |
      | 08:10 | brake_test | Olten    | tail_detached | 180        | none |
    Then it fails article 4.3.3
