@fr-7a1 @article-3202.1
Feature: 3202.1 Minimum of an MVGV
  An MVGV needs five hauled vehicles. Unlike the articles that follow, this one does not
  leave hauled machines out of the count. Whether one may be there is the matter of article 3204.

  Scenario Outline: Five hauled vehicles are enough, and four are not
    Given an <category> train on the FR network, made of:
      | count      | kind       | role     |
      | 1          | locomotive | traction |
      | <machines> | locomotive | hauled   |
      | <wagons>   | wagon      | hauled   |
    Then it <verdict> article 3202.1

    Examples:
      | category | machines | wagons | verdict    |
      | MVGV     | 0        | 5      | passes     |
      | MVGV     | 0        | 4      | fails      |
      | MVGV     | 1        | 4      | passes     |
      | MV160    | 0        | 4      | is outside |

  Scenario: A train whose vehicles are not listed leaves the question open
    Given an MVGV train on the FR network, with no vehicles listed
    And the train has declared_mass_t "400"
    Then it is undecided on article 3202.1
