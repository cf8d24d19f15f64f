@ch-r300-5 @article-3.4.9
Feature: 3.4.9 Braked weight with a manual empty-loaded device
  The vehicle counts the value at which its lever stands. Whether the lever stands where it should
  is a matter for 3.3.2.
  The text's wagon has positions of 14 t and 18 t. The source lacks the figure, so its changeover
  weight is taken to be 20 t, which fits the three answers. Vacuum brakes are in annex 1.

  Scenario Outline: The lever decides, even when it is wrongly set
    Given an A50 train on the CH network, made of:
      | kind       | mass_t | length_m | brake | load_device | load_lever | changeover_t | braked_mass_empty_t | braked_mass_loaded_t |
      | locomotive | 80     | 19       | R     |             |            |              |                     |                      |
      | wagon      | <mass> | 10       | P     | manual      | <lever>    | 20           | 14                  | 18                   |
    Then vehicle 2 counts a braked mass of <counted> t
    And it <verdict> article 3.3.2

    Examples: The text's values
      | mass | lever  | counted | verdict |
      | 18   | empty  | 14      | passes  |
      | 20   | loaded | 18      | passes  |
      | 21   | loaded | 18      | passes  |

    Examples: Wrongly set
      | mass | lever  | counted | verdict |
      | 21   | empty  | 14      | fails   |
      | 18   | loaded | 18      | fails   |
