@ch-r300-5 @article-3.4.7
Feature: 3.4.7 Braked weight with a brake that follows the load by a table
  The vehicle counts the value that its table gives for its weight, rounded to the tonne. The
  text's wagon, with a Bozic brake, counts 9 t from 10 to 13 t, 11 t from 14 to 18 t, and 14 t
  from 19 to 23 t.
  The result is judged under 3.7.1.

  Scenario Outline: The text's wagon, at both ends of each band
    Given an A50 train on the CH network, made of:
      | kind       | mass_t | length_m | brake   | load_device   | braked_mass_table |
      | locomotive | 80     | 19       | R       |               |                   |
      | wagon      | <mass> | 10       | <brake> | auto_variable | 10=9 14=11 19=14  |
    Then vehicle 2 counts a braked mass of <counted> t

    Examples: The text's values
      | mass | brake | counted |
      | 10   | P     | 9       |
      | 13   | P     | 9       |
      | 14   | P     | 11      |
      | 18   | P     | 11      |
      | 19   | P     | 14      |
      | 23   | P     | 14      |

    Examples: Between two bands, and in M
      | mass   | brake | counted |
      | 13.499 | P     | 9       |
      | 13.5   | P     | 11      |
      | 19     | G     | 11      |
