@fr-2c1 @article-602.1
Feature: 602.1 Inspection on a conventional line
  A driver who walks a main track to look at the train, the track or the overhead line carries the
  equipment for protecting an obstacle. This holds on a double line, and on a single or two-way
  line with another track alongside.
  The equipment may stay behind once traffic control has confirmed that nothing runs on the
  neighbouring tracks. The short-circuit bar is never required.
  Left out: the guard's duty to help.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 20       |
      | 20    | wagon      | 19       |

  Scenario: A driver inspects the train with the equipment
    Given the train has these events:
      | time  | location  | event      | track | kit_carried | conditions |
      | 13:15 | Meursault | inspection | main  | yes         | none       |
    Then it passes article 602.1
    And it breaks no must rule

  Scenario Outline: The equipment is carried beside an open track
    Given the train has these events:
      | event      | track | conditions   | kit_carried   |
      | inspection | main  | <conditions> | <kit_carried> |
    Then it <verdict> article 602.1

    Examples:
      | conditions                                  | kit_carried | verdict    |
      | none                                        | yes         | passes     |
      | none                                        | no          | fails      |
      | traffic_stopped                             | no          | passes     |
      | single_track                                | no          | is outside |
      | single_track adjacent_track                 | yes         | passes     |
      | single_track adjacent_track                 | no          | fails      |
      | single_track adjacent_track traffic_stopped | no          | passes     |

  Scenario Outline: Other tracks are not concerned
    Given the train has these events:
      | event      | conditions | kit_carried | track   |
      | inspection | none       | no          | <track> |
    Then it is outside article 602.1

    Examples:
      | track      |
      | service    |
      | high_speed |

  Scenario Outline: The log leaves a fact out
    Given the train has these events:
      | event      | track   | conditions   | kit_carried   |
      | inspection | <track> | <conditions> | <kit_carried> |
    Then it is undecided on article 602.1
    And it lacks the column <column>

    Examples:
      | track | conditions | kit_carried | column      |
      | main  | none       |             | kit_carried |
      | main  |            | no          | conditions  |
      |       | none       | no          | track       |

  Scenario: Without a log the article is undecided
    Then it is undecided on article 602.1
    And it lacks the column events

  Scenario Outline: A driver who takes the equipment is right, whatever the kind of line
    Given the train has these events:
      | event      | track | kit_carried | conditions   |
      | inspection | main  | yes         | <conditions> |
    Then it <verdict> article 602.1

    Examples:
      | conditions   | verdict    |
      |              | passes     |
      | single_track | is outside |
