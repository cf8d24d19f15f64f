@fr-2c1 @article-403.2
Feature: 403.2 The stopping point of a service track
  403.2.1. Without shunting orders the driver stops at the track's own exit signal, even a clear
  one, or at its stop board. Where tracks share a signal or have none, the limit is the fouling
  point of the first exit points. On a track listed for through running, a clear signal lets the
  train go on.
  403.2.2. Boards or shunting orders may stop the train earlier.
  403.2.3. If the tail might foul the entry points, the driver is ordered past the usual point.
  Points that stay fouled at either end must be protected by signals: this is reported under
  403.1, as is a train that does not stop at all.
  Left out: how the point is marked, and obeying an order to stop short.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 20       |
      | 20    | wagon      | 19       |

  Scenario: A long train is waved past the usual point
    Given the train has these events:
      | time  | location | event     | track   | running  | stopped | overrun_m | fouling | conditions      |
      | 05:20 | Gevrey   | reception | service | shunting | yes     | 20        | no      | shunting_orders |
    Then it passes article 403.2
    And it breaks no must rule

  Scenario Outline: The point is passed only on an order or a through signal
    Given the train has these events:
      | event     | stopped | track   | overrun_m   | conditions   |
      | reception | yes     | <track> | <overrun_m> | <conditions> |
    Then it <verdict> article 403.2

    Examples:
      | track   | overrun_m | conditions      | verdict    |
      | service | 0         | none            | is outside |
      | service | 0.001     | none            | fails      |
      | service | 20        | shunting_orders | passes     |
      | service | 20        | through_track   | passes     |
      | main    | 20        | none            | is outside |

  Scenario: The operator's order needs no agreement here
    Given the train has these events:
      | event     | track   | stopped | overrun_m | conditions      | agreed |
      | reception | service | yes     | 20        | shunting_orders | no     |
    Then it passes article 403.2
    And it breaks no must rule

  Scenario Outline: Points that stay fouled are protected
    Given the train has these events:
      | event     | track   | stopped | fouling | protected   |
      | reception | service | yes     | yes     | <protected> |
    Then it <verdict> article 403.1, rule clear-of-other-tracks

    Examples:
      | protected | verdict         |
      | yes       | is excused from |
      | no        | fails           |

  Scenario: The log does not say whether there was an order
    Given the train has these events:
      | event     | track   | stopped | overrun_m |
      | reception | service | yes     | 20        |
    Then it is undecided on article 403.2
    And it lacks the column conditions

  Scenario: Without a log the article is undecided
    Then it is undecided on article 403.2
    And it lacks the column events
