@ch-r300-5 @article-4.4.1
Feature: 4.4.1 End of the preparation
  A train is ready once it is formed and inspected, its tail signal is on, and the driver has the data
  for the run. The preparer then tells the driver so.

  Only that message is judged here. The data are reported under 3.8.1, the inspections under 4.2 and
  the tail signal under 1.1.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |

  Scenario Outline: The driver is told that the train is ready
    Given the train has these events:
      | time  | event     | location | driver_told |
      | 06:15 | departure | Olten    | <told>      |
    Then it <verdict> article 4.4.1

    Examples:
      | told | verdict |
      | yes  | passes  |
      | no   | fails   |

  Scenario: A missing tail signal and a stale inspection are reported under their own articles
    Given the train has these events:
      | time  | event     | location | tail_signal | technical_age_h | driver_told |
      | 06:15 | departure | Olten    | none        | 30              | yes         |
    Then it fails article 1.1
    And it fails article 4.2
    And it passes article 4.4.1

  Scenario: The message is not assumed
    Given the train has these events:
      | time  | event     | location |
      | 06:15 | departure | Olten    |
    Then it is undecided on article 4.4.1
    And it lacks the column driver_told

  Scenario: The log has no departure
    Given the train has no events
    Then it is outside article 4.4.1

  Scenario: Without a log nothing is decided
    Then it is undecided on article 4.4.1
    And it lacks the column events
