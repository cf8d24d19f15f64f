@fr-2c1 @article-404
Feature: 404 Reception by setting back
  On a double line, a train may reach its track by running past and reversing in. A driver who
  knows this from the timetable, the route book or traffic control goes past the usual stopping
  point without halting, at shunting pace, up to the place for reversing.
  Left out: the marker board, and obeying the signals that order the reversal.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 20       |
      | 20    | wagon      | 19       |

  Scenario: A goods train draws ahead and sets back into a siding
    Given the train has these events:
      | time  | location | event     | track   | conditions | driver_told | running  | stopped |
      | 10:30 | Nuits    | reception | service | set_back   | yes         | shunting | yes     |
    Then it passes article 404
    And it breaks no must rule

  Scenario Outline: Only a driver who has been told draws ahead
    Given the train has these events:
      | event     | track   | overrun_m | conditions   | driver_told   |
      | reception | service | 300       | <conditions> | <driver_told> |
    Then it <verdict> article 404, rule driver-told

    Examples:
      | conditions | driver_told | verdict    |
      | set_back   | yes         | passes     |
      | set_back   | no          | fails      |
      | none       | no          | is outside |

  Scenario: A driver who was not told, and stops at the usual point, does right
    Given the train has these events:
      | event     | track   | conditions | driver_told | running  | stopped | overrun_m |
      | reception | service | set_back   | no          | shunting | yes     | 0         |
    Then it breaks no must rule

  Scenario Outline: The train draws ahead at shunting pace
    Given the train has these events:
      | event     | track   | driver_told | conditions   | running   |
      | reception | service | yes         | <conditions> | <running> |
    Then it <verdict> article 404, rule shunting-pace

    Examples:
      | conditions | running  | verdict    |
      | set_back   | shunting | passes     |
      | set_back   | walking  | passes     |
      | set_back   | on_sight | fails      |
      | set_back   | normal   | fails      |
      | none       | normal   | is outside |

  Scenario: Going past the usual point is what the article asks for
    Given the train has these events:
      | event     | track   | conditions | driver_told | running  | stopped | overrun_m |
      | reception | service | set_back   | yes         | shunting | yes     | 300       |
    Then it breaks no must rule

  Scenario: A single line is not concerned
    Given the train has these events:
      | event     | track   | conditions            | driver_told | running  |
      | reception | service | set_back single_track | no          | shunting |
    Then it is outside article 404

  Scenario Outline: The log leaves a fact out
    Given the train has these events:
      | event     | track   | conditions | overrun_m | driver_told   | running   |
      | reception | service | set_back   | 300       | <driver_told> | <running> |
    Then it is undecided on article 404
    And it lacks the column <column>

    Examples:
      | driver_told | running  | column      |
      |             | shunting | driver_told |
      | yes         |          | running     |

  Scenario: Without a log the article is undecided
    Then it is undecided on article 404
    And it lacks the column events
