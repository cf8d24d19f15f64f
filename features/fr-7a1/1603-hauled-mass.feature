@fr-7a1 @article-1603
Feature: 1603 Hauled mass
  Everything that is pulled counts, dead machines too, and the working machines do not. Only
  the total is rounded, and always up: a tonne begun is a whole tonne.
  The article defines a figure, so it has no verdict of its own.

  Scenario Outline: The sum is exact, and only the sum is rounded up
    Given an MA100 train on the FR network, made of:
      | count | kind       | tare_t | load_t |
      | 1     | locomotive | 90     |        |
      | 39    | wagon      | 12.1   | 17.9   |
      | 1     | wagon      | 12.1   | <load> |
    Then its hauled mass is <mass> t

    Examples:
      | load   | mass |
      | 17.9   | 1200 |
      | 17.901 | 1201 |
      | 16.901 | 1200 |
      | 16.9   | 1199 |

  Scenario Outline: A machine counts only when it is hauled
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | mass_t |
      | 1     | locomotive | traction | 90     |
      | 1     | locomotive | <role>   | 80     |
      | 10    | wagon      | hauled   | 50     |
    Then its hauled mass is <mass> t

    Examples:
      | role     | mass |
      | hauled   | 580  |
      | traction | 500  |

  Scenario: A wagon that was not weighed leaves the mass unknown
    Given an MA100 train on the FR network, made of:
      | count | kind       | tare_t | load_t |
      | 1     | locomotive | 90     |        |
      | 9     | wagon      | 20     | 30     |
      | 1     | wagon      | 20     |        |
    Then its hauled mass is unknown
