@fr-7a1 @article-2702
Feature: 2702 Machines hauled at the tail of a push-pull train
  Paragraph 1: when a rescue or a diversion puts hauled machines at its tail, a push-pull
  train becomes an ordinary one, under the rules of the V index of the same speed. A working
  machine must then lead it.
  Paragraph 2: it then runs no faster than an ME100, and its sheet reads
  "Ne pas dépasser la vitesse des ME100 : ... (n° machine) acheminée en queue".

  Background:
    Given an R160 train on the FR network, made of:
      | count | kind       | role     | vehicle_id | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | traction |            | 100    | 20       | P     | 100           | 160           |
      | 12    | coach      | hauled   |            | 50     | 25       | R     | 75            | 160           |
      | 1     | locomotive | hauled   | 22301      | 100    | 20       | P     | 100           | 160           |

  Scenario Outline: With its mention the train is lawful
    Given the train has <cause> "yes"
    And the train has remarks "Ne pas dépasser la vitesse des ME100 : 22301 acheminée en queue"
    Then it passes article 2702, rule push-pull-tail-mention
    And it passes article 2702, rule machine-leads
    And its highest speed is 100 km/h
    And it breaks no must rule

    Examples:
      | cause    |
      | rescue   |
      | diverted |

  Scenario: The train is no longer driven from its cab coach
    Given an R160 train on the FR network, made of:
      | count | kind       | role     | vehicle_id | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 8     | coach      | hauled   |            | 50     | 25       | R     | 75            | 160           |
      | 1     | locomotive | traction |            | 100    | 20       | P     | 100           | 160           |
      | 1     | locomotive | hauled   | 22301      | 100    | 20       | P     | 100           | 160           |
    And the train has rescue "yes"
    And the train has remarks "Ne pas dépasser la vitesse des ME100 : 22301 acheminée en queue"
    Then it fails article 2702, rule machine-leads

  Scenario Outline: The mention gives the speed and names the machine
    Given the train has rescue "yes"
    And the train has remarks "<remarks>"
    Then it fails article 2702, rule push-pull-tail-mention
    And the wording due is "Ne pas dépasser la vitesse des ME100 : 22301 acheminée en queue"

    Examples:
      | remarks                                                        |
      |                                                                |
      | 22301 acheminée en queue                                       |
      | Ne pas dépasser la vitesse des V120 : 22301 acheminée en queue |

  Scenario: A sheet that is not in the data leaves the mention undecided
    Given the train has rescue "yes"
    Then it is undecided on article 2702, rule push-pull-tail-mention
    And it lacks the column remarks

  Scenario Outline: The train keeps to 100 km/h
    Given the train has diverted "yes"
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 2702, rule push-pull-tail-speed

    Examples:
      | speed | verdict |
      | 100   | passes  |
      | 101   | fails   |

  Scenario: An R200 has the maximum of a V200, though it now hauls 13 vehicles
    Given the train has category "R200"
    And vehicles 1 to 14 have max_speed_kmh "200"
    And the train has rescue "yes"
    And the train has remarks "Ne pas dépasser la vitesse des ME100 : 22301 acheminée en queue"
    Then it breaks no must rule

  Scenario: Without a rescue or a diversion, the machine is forbidden
    Then it is outside article 2702
    And it fails article 2304, rule no-hauled-machine-in-push-pull

  Scenario: An ordinary train comes under article 1805
    Given the train has category "V160"
    And the train has rescue "yes"
    And the train has speed_kmh "100"
    Then it is outside article 2702
    And it passes article 1805, rule tail-speed
