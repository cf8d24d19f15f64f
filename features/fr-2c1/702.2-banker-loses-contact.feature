@fr-2c1 @article-702.2
Feature: 702.2 An uncoupled banker loses contact
  a) A banker that drops behind by accident does not try to regain the train, and follows it on
  sight. If it finds the train at a stand within the banking section, it buffers up again only at
  the leading driver's request.
  b) Under manual block, where the banking covers at least one whole section, a banker that comes
  to a stand on the open line while the train goes on is protected at once, like an obstacle.
  Left out: the distance kept, obeying signals, and the measures at level crossings.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | role              |
      | 1     | locomotive | traction          |
      | 20    | wagon      | hauled            |
      | 1     | locomotive | banking_uncoupled |

  Scenario: The banker drops back and follows on sight
    Given the train has these events:
      | time  | location | event        | caught_up | running  | stopped | conditions |
      | 06:55 | Capvern  | contact_lost | no        | on_sight | no      | none       |
    Then it passes article 702.2
    And it breaks no must rule

  Scenario Outline: It closes up only on request
    Given the train has these events:
      | event        | running  | caught_up   | conditions   |
      | contact_lost | on_sight | <caught_up> | <conditions> |
    Then it <verdict> article 702.2, rule no-catching-up

    Examples:
      | caught_up | conditions | verdict |
      | no        | none       | passes  |
      | yes       | none       | fails   |
      | yes       | requested  | passes  |

  Scenario Outline: It follows on sight, or slower
    Given the train has these events:
      | event        | caught_up | stopped | running   |
      | contact_lost | no        | no      | <running> |
    Then it <verdict> article 702.2, rule follows-on-sight

    Examples:
      | running  | verdict |
      | on_sight | passes  |
      | shunting | passes  |
      | walking  | passes  |
      | normal   | fails   |

  Scenario Outline: Left standing under manual block, it is protected
    Given the train has these events:
      | event        | caught_up | running  | conditions   | stopped   | protected   |
      | contact_lost | no        | on_sight | <conditions> | <stopped> | <protected> |
    Then it <verdict> article 702.2, rule banker-protected

    Examples:
      | conditions   | stopped | protected | verdict    |
      | manual_block | yes     | yes       | passes     |
      | manual_block | yes     | no        | fails      |
      | manual_block | no      | no        | is outside |
      | none         | yes     | no        | is outside |

  Scenario Outline: A banker that never lost contact
    Given the train has no events
    Then it is outside article 702.2, rule <rule>

    Examples:
      | rule             |
      | no-catching-up   |
      | follows-on-sight |
      | banker-protected |

  Scenario Outline: The log leaves a fact out
    Given the train has these events:
      | event        | caught_up   | running   | stopped   | conditions   |
      | contact_lost | <caught_up> | <running> | <stopped> | <conditions> |
    Then it is undecided on article 702.2
    And it lacks the column <column>

    Examples:
      | caught_up | running  | stopped | conditions   | column     |
      |           | on_sight | no      | none         | caught_up  |
      | yes       | on_sight | no      |              | conditions |
      | no        |          | no      | none         | running    |
      | no        | on_sight | yes     | manual_block | protected  |

  Scenario: Without a log the article is undecided
    Then it is undecided on article 702.2
    And it lacks the column events

  Scenario: A banker that halts behind the standing train and is asked to push needs no protection
    Given an MA100 train on the FR network, made of:
      | count | kind       | role              |
      | 1     | locomotive | traction          |
      | 20    | wagon      | hauled            |
      | 1     | locomotive | banking_uncoupled |
    And the train has these events:
      | event        | caught_up | running  | stopped | protected | conditions             |
      | contact_lost | yes       | on_sight | yes     | no        | manual_block requested |
    Then it breaks no must rule

  Scenario Outline: A banker that came to a stand is judged on its running only if it ran
    Given the train has these events:
      | event        | caught_up | stopped | running   |
      | contact_lost | no        | yes     | <running> |
    Then it <verdict> article 702.2, rule follows-on-sight

    Examples:
      | running | verdict    |
      |         | is outside |
      | normal  | fails      |
