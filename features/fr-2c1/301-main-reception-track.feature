@fr-2c1 @article-301
Feature: 301 Choosing a main reception track
  A plan normally assigns each train its main track at a station. That track must be clear, except
  for a deliberate reception on an occupied track (501 and 502).
  If there is no plan, or it is changed, traffic control gives the operator timely notice. For a
  train with passengers the operator has the public informed.
  Left out: how changes are decided, passing the notice on to staff and contractors, and the
  precautions against passengers falling, which are in another text.

  Scenario: A passenger train runs into its usual platform
    Given a V160 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 20       |
      | 8     | coach      | 26       |
    And the train has these events:
      | time  | location | event     | track | occupied | stop    | stopped | fouling | conditions |
      | 08:10 | Beaune   | reception | main  | no       | regular | yes     | no      | none       |
    Then it passes article 301
    And it breaks no must rule

  Scenario Outline: The track is clear
    Given an MA100 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 20       |
      | 20    | wagon      | 19       |
    And the train has these events:
      | event     | track   | occupied   |
      | reception | <track> | <occupied> |
    Then it <verdict> article 301, rule track-free

    Examples:
      | track      | occupied   | verdict    |
      | main       | no         | passes     |
      | main       | by_mistake | fails      |
      | high_speed | by_mistake | fails      |
      | main       | by_design  | passes     |
      | service    | by_mistake | is outside |

  Scenario Outline: The operator hears of an unplanned track
    Given an MA100 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 20       |
      | 20    | wagon      | 19       |
    And the train has these events:
      | event     | track   | conditions   | operator_told   |
      | reception | <track> | <conditions> | <operator_told> |
    Then it <verdict> article 301, rule change-announced

    Examples:
      | track   | conditions | operator_told | verdict    |
      | main    | unplanned  | yes           | passes     |
      | main    | unplanned  | no            | fails      |
      | main    | none       | no            | is outside |
      | main    |            | no            | is outside |
      | service | unplanned  | no            | is outside |

  Scenario Outline: So does the public, if the train has passengers
    Given a V160 train on the FR network, made of:
      | count | kind       | occupants   |
      | 1     | locomotive |             |
      | 8     | coach      | <occupants> |
    And the train has these events:
      | event     | track | conditions   | public_told   |
      | reception | main  | <conditions> | <public_told> |
    Then it <verdict> article 301, rule public-told

    Examples:
      | occupants  | conditions | public_told | verdict    |
      | passengers | unplanned  | yes         | passes     |
      | passengers | unplanned  | no          | fails      |
      | passengers | none       | no          | is outside |
      | none       | unplanned  | no          | is outside |

  Scenario Outline: The log leaves a fact out
    Given a V160 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 20       |
      | 8     | coach      | 26       |
    And the train has these events:
      | event     | conditions | track   | occupied   | operator_told   | public_told   |
      | reception | unplanned  | <track> | <occupied> | <operator_told> | <public_told> |
    Then it is undecided on article 301
    And it lacks the column <column>

    Examples:
      | track | occupied   | operator_told | public_told | column        |
      | main  |            | yes           | yes         | occupied      |
      | main  | no         |               | yes         | operator_told |
      | main  | no         | yes           |             | public_told   |
      |       | by_mistake | yes           | yes         | track         |

  Scenario: Without a log the article is undecided
    Given an MA100 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 20       |
      | 20    | wagon      | 19       |
    Then it is undecided on article 301
    And it lacks the column events
