@ch-r300-5 @article-3.4.8
Feature: 3.4.8 Braked weight with an automatic empty-loaded device
  The higher inscription counts once the vehicle weighs as much as its changeover weight, and the
  lower one until then. The text's wagon changes from 13 t to 26 t at 22 t.
  The result is judged under 3.7.1.

  Scenario Outline: The text's wagon
    Given an A50 train on the CH network, made of:
      | kind       | mass_t | length_m | brake   | load_device | changeover_t | braked_mass_empty_t | braked_mass_loaded_t |
      | locomotive | 80     | 19       | R       |             |              |                     |                      |
      | wagon      | <mass> | 14       | <brake> | automatic   | <changeover> | 13                  | 26                   |
    Then vehicle 2 counts a braked mass of <counted>

    Examples: The text's values
      | mass   | changeover | brake | counted |
      | 21.999 | 22         | P     | 13 t    |
      | 22     | 22         | P     | 26 t    |
      | 40     | 22         | P     | 26 t    |

    Examples: In M, and with no changeover weight recorded
      | mass | changeover | brake | counted |
      | 22   | 22         | G     | 21 t    |
      | 22   |            | P     | unknown |
