@fr-7a1 @article-3203.2
Feature: 3203.2 Maximum of an MV160
  An MV160 is at most 550 m long, its machine included. The article limits neither its mass
  nor its number of vehicles.

  Scenario Outline: The length is at most 550 m
    Given an <category> train on the FR network, made of:
      | count | kind       | length_m  |
      | 1     | locomotive | <machine> |
      | 21    | wagon      | 25        |
    Then it <verdict> article 3203.2

    Examples:
      | category | machine | verdict    |
      | MV160    | 25      | passes     |
      | MV160    | 25.001  | fails      |
      | ME140    | 25.001  | is outside |

  Scenario: A missing length leaves the question open
    Given an MV160 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive |          |
      | 21    | wagon      | 25       |
    Then it is undecided on article 3203.2
    And it lacks the column length_m

  Scenario: A missing length does not save a train that is too long already
    Given an MV160 train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive |          |
      | 23    | wagon      | 25       |
    Then it fails article 3203.2
