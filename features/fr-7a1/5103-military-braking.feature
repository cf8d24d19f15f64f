@fr-7a1 @article-5103
Feature: 5103 Braking of military and civil-protection trains
  Such a train normally needs the braking of the category that it runs as. The text names no
  other way to brake it, so the usual percentages and their usual exception apply.
  The article has no verdict: a fault is reported under the article for that category.

  Scenario Outline: It needs its category's percentage
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake   | braked_mass_t |
      | 1     | locomotive | 100    | 20       | <brake> | 70            |
      | 10    | wagon      | 90     | 20       | <brake> | <braked>      |
    And the train has military "yes"
    Then its required percentage is <percent>
    And it passes article <article>
    When vehicle 1 has braked_mass_t "69.999"
    Then it fails article <article>, rule braked-percentage

    Examples:
      | category | brake | braked | percent | article |
      | MA80     | G     | 40     | 47      | 4402.1  |
      | MA90     | G     | 43     | 50      | 4402.1  |
      | MA100    | G     | 50     | 57      | 4402.1  |
      | ME100    | P     | 53     | 60      | 3402    |
      | ME120    | P     | 70     | 77      | 3402    |

  Scenario: It may run as a lower category like any other train
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | G     | 70            |
      | 10    | wagon      | 90     | 20       | G     | 43            |
    And the train has military "yes"
    And the train has restricted_to "MA90"
    Then it is excused from article 4402.1
    And the exception is article 1802.2
