@fr-7a1 @article-3203.1
Feature: 3203.1 Maximum of an MVGV
  An MVGV has two ceilings: twelve hauled vehicles, and 220 m with its machine.

  Scenario Outline: Twelve hauled vehicles are allowed, and thirteen are not
    Given an <category> train on the FR network, made of:
      | count      | kind       | role     |
      | 1          | locomotive | traction |
      | <machines> | locomotive | hauled   |
      | <wagons>   | wagon      | hauled   |
    Then it <verdict> article 3203.1, rule maximum-vehicles

    Examples:
      | category | machines | wagons | verdict    |
      | MVGV     | 0        | 12     | passes     |
      | MVGV     | 0        | 13     | fails      |
      | MVGV     | 1        | 12     | fails      |
      | MV160    | 0        | 13     | is outside |

  Scenario Outline: The length is at most 220 m
    Given an <category> train on the FR network, made of:
      | count | kind       | length_m  |
      | 1     | locomotive | <machine> |
      | 10    | wagon      | 20        |
    Then it <verdict> article 3203.1, rule maximum-length

    Examples:
      | category | machine | verdict    |
      | MVGV     | 20      | passes     |
      | MVGV     | 20.001  | fails      |
      | MV160    | 20.001  | is outside |

  Scenario: A machine of unknown length leaves the question open
    Given an MVGV train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive |          |
      | 10    | wagon      | 20       |
    Then it is undecided on article 3203.1
    And it lacks the column length_m
