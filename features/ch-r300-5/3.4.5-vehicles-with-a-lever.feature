@ch-r300-5 @article-3.4.5
Feature: 3.4.5 Braked weight of coaches and wagons with a lever
  The article is one example: a vehicle that counts 69, 74 or 84 t in one position, as the
  operator's rules allow. The source lacks the figure. In the light of 3.4.1 the three values are
  read as the lower R, the higher R and R+Mg.
  The result is judged under 3.7.1.

  Scenario Outline: The text's vehicle counts 69, 74 or 84 t
    Given an R105 train on the CH network, made of:
      | count | kind       | mass_t | length_m | brake   | braked_mass_r_t | braked_mass_r_high_t | braked_mass_mg_t |
      | 1     | locomotive | 80     | 19       | R       | 100             |                      |                  |
      | 6     | coach      | 50     | 26       | <brake> | 69              | 74                   | 84               |
    And the train has brake_credit "<credit>"
    Then vehicle 2 counts a braked mass of <counted> t

    Examples: The text's values
      | brake | credit   | counted |
      | R+Mg  | none     | 69      |
      | R+Mg  | higher_r | 74      |
      | R+Mg  | magnetic | 84      |

    Examples: With the lever at R
      | brake | credit   | counted |
      | R     | none     | 69      |
      | R     | magnetic | 74      |
