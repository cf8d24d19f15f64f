@ch-r300-5 @article-1.2
Feature: 1.2 Driving a train
  Whether a train is driven directly or indirectly, its front vehicle needs a train-protection
  receiver that is switched on.
  The infrastructure manager may instead set how far behind the buffers the receiver can be. That
  distance is not recorded: a train within it is entered with the receiver on its first vehicle.

  Scenario Outline: The receiver that matters is on the first vehicle
    Given an R135 train on the CH network, made of:
      | count | kind       | role     | train_protection |
      | 1     | <first>    | <role>   | <front>          |
      | 1     | locomotive | traction | yes              |
      | 4     | coach      | hauled   | no               |
    And the train has conduct "<conduct>"
    Then it <verdict> article 1.2

    Examples:
      | first      | role     | conduct  | front | verdict |
      | locomotive | traction | direct   | yes   | passes  |
      | locomotive | traction | direct   | no    | fails   |
      | coach      | hauled   | direct   | yes   | passes  |
      | coach      | hauled   | direct   | no    | fails   |
      | coach      | hauled   | indirect | yes   | passes  |
      | coach      | hauled   | indirect | no    | fails   |

  Scenario: A receiver is never assumed
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 84     | 19       | 4     | R     | 100           |
      | 10    | wagon      | 50     | 15       | 4     | P     | 45            |
    Then it is undecided on article 1.2
    And it lacks the column train_protection

  Scenario: An ordinary freight train is lawful
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 84     | 19       | 4     | 140           | G     | 80            |
      | 15    | wagon      | 60     | 15       | 4     | 120           | P     | 50            |
    Then it breaks no must rule

  Scenario: An ordinary passenger train is lawful
    Given an R135 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 84     | 19       | 4     | 200           | R     | 110           |
      | 8     | coach      | 50     | 26       | 4     | 200           | R     | 72            |
    Then it breaks no must rule

  Scenario: An ordinary multiple unit is lawful
    Given an R150 train on the CH network, made of:
      | count | kind          | mass_t | length_m | axles | max_speed_kmh | brake | braked_mass_t |
      | 2     | multiple_unit | 140    | 75       | 10    | 160           | R     | 220           |
    Then it breaks no must rule

  Scenario: A locomotive running alone is lawful
    Given an R115 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 80     | 15       | 4     | 140           | R     | 100           |
    Then it breaks no must rule
