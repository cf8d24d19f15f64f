@fr-2c1 @article-602.2
Feature: 602.2 Inspection on a high-speed line
  A driver who walks a main track of a high-speed line to look at the train, the track or the
  overhead line carries a red flare, unless traffic control has confirmed that nothing runs on the
  neighbouring tracks. Unlike 602.1, the article makes no exception for a lone track.
  Left out: the guard's duty to help, and the lineside protection switches.

  Background:
    Given an E16C train on the FR network, made of:
      | count | kind          |
      | 2     | multiple_unit |

  Scenario: A driver inspects the train with a flare
    Given the train has these events:
      | time  | location | event      | track      | kit_carried | conditions |
      | 13:15 | Pasilly  | inspection | high_speed | yes         | none       |
    Then it passes article 602.2
    And it breaks no must rule

  Scenario Outline: The flare is carried unless traffic is stopped
    Given the train has these events:
      | event      | track      | conditions   | kit_carried   |
      | inspection | high_speed | <conditions> | <kit_carried> |
    Then it <verdict> article 602.2

    Examples:
      | conditions      | kit_carried | verdict |
      | none            | yes         | passes  |
      | none            | no          | fails   |
      | single_track    | no          | fails   |
      | traffic_stopped | no          | passes  |

  Scenario Outline: Other tracks are not concerned
    Given the train has these events:
      | event      | conditions | kit_carried | track   |
      | inspection | none       | no          | <track> |
    Then it is outside article 602.2

    Examples:
      | track   |
      | main    |
      | service |

  Scenario Outline: The log leaves a fact out
    Given the train has these events:
      | event      | track      | conditions   | kit_carried   |
      | inspection | high_speed | <conditions> | <kit_carried> |
    Then it is undecided on article 602.2
    And it lacks the column <column>

    Examples:
      | conditions | kit_carried | column      |
      | none       |             | kit_carried |
      |            | no          | conditions  |

  Scenario: Without a log the article is undecided
    Then it is undecided on article 602.2
    And it lacks the column events
