@fr-7a1 @article-2701
Feature: 2701 A push-pull train that cannot be worked as one
  Driving from the far cab is ruled out by any of three things: more than 16 hauled
  vehicles, a coach without the equipment, or a defect in the control links.
  The machine then goes to the front, and the sheet reads "Réversibilité non en service".

  Scenario Outline: The machine leads, and the sheet says why
    Given an R160 train on the FR network, made of:
      | count     | kind       | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1         | locomotive | 100    | 20       | P     | 100           | 160           |
      | <coaches> | coach      | 50     | 25       | R     | 75            | 160           |
    And vehicle 4 has push_pull "<equipment>"
    And the train has push_pull_failed "<defect>"
    And the train has remarks "Réversibilité non en service"
    Then it passes article 2701, rule machine-leads
    And it passes article 2701, rule push-pull-mention
    And it breaks no must rule

    Examples:
      | coaches | equipment | defect |
      | 17      | wired     | no     |
      | 8       | none      | no     |
      | 8       | wired     | yes    |

  Scenario: An untested R160 of 470 m, out of push-pull working, has the braking table of a V160
    Given an R160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | 100    | 20       | P     | 120           | 160           |
      | 18    | coach      | 50     | 25       | R     | 75            | 160           |
    And the train has ep_brake "untested"
    And the train has push_pull_failed "yes"
    And the train has remarks "Réversibilité non en service"
    Then it breaks no must rule

  Scenario Outline: The machine still pushes, and nothing is written
    Given an R160 train on the FR network, made of:
      | count     | kind       | role     |
      | <coaches> | coach      | hauled   |
      | 1         | locomotive | traction |
    And vehicle 4 has push_pull "<equipment>"
    And the train has push_pull_failed "<defect>"
    And the train has remarks ""
    Then it fails article 2701, rule machine-leads
    And it fails article 2701, rule push-pull-mention
    And the wording due is "Réversibilité non en service"

    Examples:
      | coaches | equipment | defect |
      | 17      | wired     | no     |
      | 8       | none      | no     |
      | 8       | wired     | yes    |

  Scenario: A sheet that is not in the data leaves the mention undecided
    Given an R160 train on the FR network, made of:
      | count | kind       |
      | 1     | locomotive |
      | 8     | coach      |
    And the train has push_pull_failed "yes"
    Then it is undecided on article 2701, rule push-pull-mention
    And it lacks the column remarks

  Scenario: Sixteen equipped coaches may be pushed
    Given an R160 train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 16    | coach      | hauled   | 50     | 25       | R     | 75            | 160           |
      | 1     | locomotive | traction | 100    | 20       | P     | 100           | 160           |
    And the train has remarks ""
    Then it is outside article 2701
    And it breaks no must rule

  Scenario: An ordinary train of 17 coaches is outside the article
    Given a V160 train on the FR network, made of:
      | count | kind       | push_pull |
      | 1     | locomotive | none      |
      | 17    | coach      | none      |
    And the train has remarks ""
    Then it is outside article 2701
