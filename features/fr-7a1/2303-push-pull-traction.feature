@fr-7a1 @article-2303
Feature: 2303 Traction of a push-pull train
  The machine of a push-pull train can be controlled from the far cab. If it cannot, the
  train is no longer push-pull, and follows the rules of the V index of the same speed. Its
  machine must then lead.

  Scenario Outline: An ordinary <category> is lawful with its machine leading
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | 100    | 20       | P     | 120           | 200           |
      | 8     | coach      | 50     | 25       | R     | 75            | 200           |
    And the train has remarks ""
    Then it passes article 2303
    And it breaks no must rule

    Examples:
      | category |
      | R200     |
      | R160     |
      | R140     |
      | R120     |

  Scenario Outline: Only an equipped machine may push
    Given an R160 train on the FR network, made of:
      | count | kind       | role     | push_pull   |
      | 1     | coach      | hauled   | cab         |
      | 7     | coach      | hauled   | wired       |
      | 1     | locomotive | traction | <equipment> |
    Then it <verdict> article 2303

    Examples:
      | equipment | verdict |
      | wired     | passes  |
      | none      | fails   |

  Scenario: An unequipped machine at the head makes an ordinary train
    Given an R160 train on the FR network, made of:
      | count | kind       | push_pull | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | none      | 100    | 20       | P     | 120           | 160           |
      | 7     | coach      | wired     | 50     | 25       | R     | 75            | 160           |
      | 1     | coach      | cab       | 50     | 25       | R     | 75            | 160           |
    And the train has remarks "Réversibilité non en service"
    Then it is excused from article 2303
    And it breaks no must rule

  Scenario: An R200 that runs as an ordinary train may have more than 12 coaches
    Given an R200 train on the FR network, made of:
      | count | kind       | push_pull | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | none      | 100    | 20       | P     | 120           | 200           |
      | 13    | coach      |           | 50     | 25       | R     | 75            | 200           |
    And the train has remarks "Réversibilité non en service"
    Then it is excused from article 2303
    And it breaks no must rule

  Scenario: The unequipped machine is enough for that, with nothing on the sheet
    Given an R200 train on the FR network, made of:
      | count | kind       | push_pull | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | none      | 100    | 20       | P     | 120           | 200           |
      | 13    | coach      |           | 50     | 25       | R     | 75            | 200           |
    And the train has remarks ""
    Then it breaks no must rule

  Scenario: An R160 of 460 m behind an unequipped machine has the braking table of a V160
    Given an R160 train on the FR network, made of:
      | count | kind       | push_pull | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | none      | 100    | 20       | P     | 136           |
      | 16    | coach      |           | 50     | 27.5     | R     | 68            |
    And the train has ep_brake "untested"
    Then its required percentage is 136
    And it passes article 2402.2

  Scenario: An ordinary train is outside the article
    Given a V160 train on the FR network, made of:
      | count | kind       | push_pull |
      | 1     | locomotive | none      |
      | 8     | coach      |           |
    Then it is outside article 2303
