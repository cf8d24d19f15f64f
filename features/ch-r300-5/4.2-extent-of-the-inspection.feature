@ch-r300-5 @article-4.2
Feature: 4.2 Extent of the inspection
  The technical inspection covers running gear, doors and loads. Each vehicle has one daily, and a
  wagon has another when its load changes.

  The operational inspection covers formation, couplings, brakes and equipment. The train has one
  daily, and another when it is newly formed or is altered on the way.

  Daily is read as within the 24 hours before departure. What each inspection looked at is left out.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |

  Scenario Outline: Each inspection is at most 24 hours old
    Given the train has these events:
      | time  | event     | location | technical_age_h | operational_age_h |
      | 06:15 | departure | Olten    | <technical>     | <operational>     |
    Then it <vehicles> article 4.2, rule daily-technical
    And it <train> article 4.2, rule daily-operational

    Examples:
      | technical | operational | vehicles | train  |
      | 24        | 24          | passes   | passes |
      | 24.01     | 24          | fails    | passes |
      | 24        | 24.01       | passes   | fails  |

  Scenario Outline: A change since the inspection calls for a new one
    Given the train has these events:
      | time  | event     | location | technical_age_h | operational_age_h | conditions   |
      | 06:15 | departure | Olten    | 2               | 1                 | <conditions> |
    Then it <verdict> article 4.2, rule inspected-after-change

    Examples:
      | conditions        | verdict |
      | none              | passes  |
      | load_changed      | fails   |
      | formation_changed | fails   |

  Scenario: The inspection runs out before the second departure
    Given the train has these events:
      | time  | event     | location | technical_age_h | operational_age_h | conditions |
      | 06:15 | departure | Olten    | 20              | 1                 | none       |
      | 12:15 | departure | Thun     | 26              | 7                 | none       |
    Then it fails article 4.2, rule daily-technical
    And it shows 26 against 24

  Scenario: An inspection is not assumed
    Given the train has these events:
      | time  | event     | location | operational_age_h | conditions |
      | 06:15 | departure | Olten    | 1                 | none       |
    Then it is undecided on article 4.2
    And it lacks the column technical_age_h

  Scenario: The log has no departure
    Given the train has no events
    Then it is outside article 4.2

  Scenario: Without a log nothing is decided
    Then it is undecided on article 4.2
    And it lacks the column events

  Scenario: A change of load in a train of coaches
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |
    And vehicles 2 to 5 have kind "coach"
    And the train has these events:
      | event     | technical_age_h | operational_age_h | conditions   |
      | departure | 2               | 1                 | load_changed |
    Then it passes article 4.2
