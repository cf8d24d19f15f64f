@fr-7a1 @article-5102
Feature: 5102 Composition of military and civil-protection trains
  Such a train is made up like any other of ordinary stock, with no allowance of its own.
  The article has no verdict: a fault is reported under the article for the train's index.

  Scenario Outline: Its wagons are fit for the category's speed
    Given an MA100 train on the FR network, made of:
      | count | kind       | max_speed_kmh |
      | 1     | locomotive | 140           |
      | 10    | wagon      | <speed>       |
    And the train has military "yes"
    Then it <verdict> article 4201.1

    Examples:
      | speed | verdict |
      | 100   | passes  |
      | 99    | fails   |

  Scenario Outline: It keeps to the usual length and mass
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles |
      | 1     | locomotive | 90     | 20       | 4     |
      | 47    | wagon      | 25     | 15       | 2     |
      | 1     | wagon      | <mass> | <length> | 2     |
    And the train has military "yes"
    And the train has line_max_length_m "750"
    Then it <verdict> article <article>

    Examples: 750 m and 1200 t, then just over
      | category | mass   | length | verdict | article |
      | MA100    | 25     | 25     | passes  | 4202    |
      | MA100    | 25     | 25.001 | fails   | 4202    |
      | ME100    | 25     | 25     | passes  | 3203.4  |
      | ME100    | 25.001 | 25     | fails   | 3203.4  |
