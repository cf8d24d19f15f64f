@ch-r300-5 @article-4.3.7
Feature: 4.3.7 End of the brake test
  The preparer tells the driver, by signal or by an acknowledged message, that the test is over and
  the whole train's brake is good. A simplified test is the driver's own, and needs no such word.
  The form of the message is left out.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |

  Scenario Outline: The driver is told of a full or a partial test
    Given the train has these events:
      | time  | event      | location | cause   | test   | driver_told |
      | 05:50 | brake_test | Olten    | <cause> | <test> | <told>      |
    Then it <verdict> article 4.3.7

    Examples:
      | cause         | test       | told | verdict    |
      | formed        | full       | yes  | passes     |
      | formed        | full       | no   | fails      |
      | changed       | partial    | yes  | passes     |
      | changed       | partial    | no   | fails      |
      | cab_change    | simplified | no   | is outside |
      | tail_detached | none       | no   | is outside |

  Scenario: The message is not assumed
    Given the train has these events:
      | time  | event      | location | cause  | test |
      | 05:50 | brake_test | Olten    | formed | full |
    Then it is undecided on article 4.3.7
    And it lacks the column driver_told

  Scenario: Without a log nothing is decided
    Then it is undecided on article 4.3.7
    And it lacks the column events
