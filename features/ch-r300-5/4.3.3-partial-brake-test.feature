@ch-r300-5 @article-4.3.3
Feature: 4.3.3 Partial brake test
  The last air-braked vehicle, and any that were added, are tested after a reversal for which the
  leading machine was coupled anew, and after 2 to 12 hours parked.

  A vehicle behind the last break in the pipe, and any that were added, are tested after vehicles are
  changed or added, after a brake hose is parted and joined again, and after the leading machine is
  coupled to a train that had its full test from another source. Each part that comes directly from
  a connecting train has such a test too.

  A full test serves as well. A stay of exactly 2 hours takes the simplified test, and one of exactly
  12 hours this one. Left out: which vehicles were looked at, and whether a connecting part was tested
  within its 2 hours.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |

  Scenario Outline: These occasions need at least a partial test
    Given the train has these events:
      | time  | event      | location | cause   | test   |
      | 05:50 | brake_test | Olten    | <cause> | <test> |
    Then it <verdict> article 4.3.3

    Examples:
      | cause      | test       | verdict    |
      | reversed   | partial    | passes     |
      | reversed   | full       | passes     |
      | reversed   | simplified | fails      |
      | changed    | partial    | passes     |
      | changed    | simplified | fails      |
      | changed    | none       | fails      |
      | recoupled  | partial    | passes     |
      | recoupled  | simplified | fails      |
      | cab_change | simplified | is outside |
      | formed     | none       | is outside |

  Scenario Outline: So does a stay of more than 2 hours, up to 12
    Given the train has these events:
      | time  | event      | location | cause   | parked_min | test   |
      | 05:50 | brake_test | Olten    | <cause> | <minutes>  | <test> |
    Then it <verdict> article 4.3.3

    Examples:
      | cause      | minutes | test       | verdict    |
      | parked     | 120     | simplified | is outside |
      | parked     | 121     | simplified | fails      |
      | parked     | 121     | partial    | passes     |
      | parked     | 720     | partial    | passes     |
      | parked     | 720     | simplified | fails      |
      | parked     | 721     | simplified | is outside |
      | cab_change | 121     | simplified | fails      |
      | changed    | 30      | simplified | fails      |

  Scenario: One test of three is too slight
    Given the train has these events:
      | time  | event      | location | cause    | test       |
      | 05:50 | brake_test | Muttenz  | formed   | full       |
      | 08:10 | brake_test | Olten    | changed  | simplified |
      | 10:30 | brake_test | Thun     | reversed | partial    |
    Then it fails article 4.3.3
    And it passes article 4.3.2

  Scenario: The length of the stay is not assumed
    Given the train has these events:
      | time  | event      | location | cause  | test       |
      | 05:50 | brake_test | Olten    | parked | simplified |
    Then it is undecided on article 4.3.3
    And it lacks the column parked_min

  Scenario: Without a log nothing is decided
    Then it is undecided on article 4.3.3
    And it lacks the column events
