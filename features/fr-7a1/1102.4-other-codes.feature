@fr-7a1 @article-1102.4
Feature: 1102.4 Other codes
  Three more codes set a movement's make-up, braking and speed: HLP for light
  engines, TM for a locomotive train and EVO for an évolution.
  The article has no verdict of its own. Each code brings in its own articles:
  3203.5 for HLP, 3202.4 for TM and fascicule 6 for EVO.

  Scenario Outline: The code decides which rules the same machines answer to
    Given an <code> train on the FR network, made of:
      | count    | kind       | role     | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1        | locomotive | traction | 80     | 20       | 140           | P     | 70            |
      | <hauled> | locomotive | hauled   | 80     | 20       | 140           | P     | 70            |
    Then it <light engine> article 3203.5
    And it <locomotive train> article 3202.4
    And it <évolution> article 6102

    Examples:
      | code | hauled | light engine | locomotive train | évolution  |
      | HLP  | 1      | passes       | is outside       | is outside |
      | HLP  | 2      | fails        | is outside       | is outside |
      | TM   | 1      | is outside   | fails            | is outside |
      | TM   | 2      | is outside   | passes           | is outside |
      | EVO  | 2      | is outside   | is outside       | passes     |

  Scenario Outline: Ordinary movements of machines break nothing
    Given an <code> train on the FR network, made of:
      | count    | kind       | role     | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1        | locomotive | traction | 80     | 20       | 140           | P     | 70            |
      | <hauled> | locomotive | hauled   | 80     | 20       | 140           | P     | 70            |
    And the train has remarks ""
    Then it breaks no must rule

    Examples:
      | code | hauled |
      | HLP  | 0      |
      | HLP  | 1      |
      | TM   | 4      |

  Scenario: An ordinary évolution breaks nothing
    Given an EVO train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 80     | 20       | 4     | 100           | P     | 70            |
      | 8     | wagon      | 50     | 15       | 4     | 100           | P     | 40            |
    And the train has remarks "Évolution freinée au frein continu voyageurs, autorisée à circuler à la vitesse des ME 100 sans dépasser 70 Km/h"
    Then it breaks no must rule
