@fr-7a1 @article-3203
Feature: 3203 Express freight, length and the route
  The route's documents bear on length in two ways. They can lower the maxima of articles
  3203.1 to 3203.6, and nothing above 750 m runs without their consent.
  Up to 750 m, the rule applies only if the route's limit is known.
  Special provisions for long trains, and limits set for one particular train, are left out.

  Scenario Outline: The train keeps within the route's limit
    Given an <category> train on the FR network, made of:
      | count    | kind       | length_m  |
      | 1        | locomotive | <machine> |
      | <wagons> | wagon      | 25        |
    And the train has line_max_length_m "<limit>"
    Then its length is <length> m
    And it <verdict> article 3203

    Examples:
      | category | machine | wagons | length | limit | verdict    |
      | ME100    | 25      | 19     | 500    | 500   | passes     |
      | ME100    | 25.001  | 19     | 501    | 500   | fails      |
      | MV160    | 25      | 19     | 500    | 499   | fails      |
      | ME120    | 25      | 29     | 750    | 750   | passes     |
      | ME120    | 25.001  | 29     | 751    | 750   | fails      |
      | ME120    | 25      | 33     | 850    | 850   | passes     |
      | ME100    | 25      | 29     | 750    |       | is outside |
      | MA100    | 25      | 19     | 500    | 499   | is outside |

  Scenario: Above 750 m, a route whose limit is unknown leaves the question open
    Given an ME100 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 26       |
      | 29    | wagon      | 25       |
    Then it is undecided on article 3203
    And it lacks the column line_max_length_m

  Scenario: A locomotive train keeps within the route's limit too
    Given a TM train on the FR network, made of:
      | count | kind       | role     | length_m |
      | 1     | locomotive | traction | 20       |
      | 10    | locomotive | hauled   | 20       |
    And the train has line_max_length_m "200"
    Then it fails article 3203
    And it shows 220 against 200

  Scenario: A route for long trains does not lift the category's own limit
    Given an ME140 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 20       |
      | 39    | wagon      | 20       |
    And the train has line_max_length_m "850"
    Then it passes article 3203
    And it fails article 3203.3, rule maximum-length
