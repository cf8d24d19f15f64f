@fr-2c1 @article-401
Feature: 401 Choosing a service track
  The person in charge of receptions picks each train's service track and tells the staff
  concerned, as also of any change to a plan. That person sees that the track is clear and stays
  so, except under 501 and 502, and that the route into it is properly set.
  Points that lead to an occupied track must lie away from it; this counts as part of setting the
  route.
  Left out: the content of the local instructions.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 20       |
      | 20    | wagon      | 19       |

  Scenario: A goods train enters a clear yard track
    Given the train has these events:
      | time  | location | event     | track   | occupied | route_set | running  | stopped | fouling | conditions |
      | 05:20 | Gevrey   | reception | service | no       | yes       | shunting | yes     | no      | none       |
    Then it passes article 401
    And it breaks no must rule

  Scenario Outline: The track is clear
    Given the train has these events:
      | event     | track   | occupied   |
      | reception | <track> | <occupied> |
    Then it <verdict> article 401, rule track-free

    Examples:
      | track   | occupied   | verdict    |
      | service | no         | passes     |
      | service | by_mistake | fails      |
      | service | by_design  | passes     |
      | main    | by_mistake | is outside |

  Scenario Outline: The staff hear of a change
    Given the train has these events:
      | event     | track   | conditions   | operator_told   |
      | reception | <track> | <conditions> | <operator_told> |
    Then it <verdict> article 401, rule change-announced

    Examples:
      | track   | conditions | operator_told | verdict    |
      | service | unplanned  | yes           | passes     |
      | service | unplanned  | no            | fails      |
      | service | none       | no            | is outside |
      | main    | unplanned  | no            | is outside |

  Scenario Outline: The route is set
    Given the train has these events:
      | event     | track   | route_set   |
      | reception | <track> | <route_set> |
    Then it <verdict> article 401, rule route-set

    Examples:
      | track   | route_set | verdict    |
      | service | yes       | passes     |
      | service | no        | fails      |
      | main    | no        | is outside |

  Scenario Outline: The log leaves a fact out
    Given the train has these events:
      | event     | track   | conditions | occupied   | route_set   |
      | reception | service | none       | <occupied> | <route_set> |
    Then it is undecided on article 401
    And it lacks the column <column>

    Examples:
      | occupied | route_set | column    |
      |          | yes       | occupied  |
      | no       |           | route_set |

  Scenario: Without a log the article is undecided
    Then it is undecided on article 401
    And it lacks the column events
