//! The region of a grid where a value reaches a level, by marching squares.

use super::elasticity::Grid;
use crate::worksheet::figure::Point;

/// One path, whose loops are joined by cuts of no width. Filled by winding, it leaves holes open.
pub fn region(grid: &Grid, values: &[f64], level: f64) -> Vec<Point> {
    // A border of outside nodes, each on top of its neighbour, closes every loop.
    let (lines, across) = (grid.lines() + 2, grid.across + 2);
    let node = |padded: usize| {
        let (line, at) = ((padded / across).clamp(1, lines - 2), (padded % across).clamp(1, across - 2));
        let index = (line - 1) * grid.across + at - 1;
        (grid.nodes[index], if line * across + at == padded { values[index] } else { f64::MIN })
    };
    let is_inside: Vec<bool> = (0..lines * across).map(|padded| node(padded).1 >= level).collect();
    // An edge is twice its first node, plus one if it runs from line to line.
    let mut next = vec![None; 2 * is_inside.len()];
    for first in (0..is_inside.len() - across).filter(|first| first % across + 1 < across) {
        let corners = [first, first + 1, first + across + 1, first + across].map(|corner| is_inside[corner]);
        let edges = [2 * first, 2 * first + 3, 2 * (first + across), 2 * first + 1];
        for leaving in (0..4).filter(|&side| corners[side] && !corners[(side + 1) % 4]) {
            next[edges[leaving]] =
                (leaving + 1..leaving + 4).find(|side| corners[(side + 1) % 4]).map(|entering| edges[entering % 4]);
        }
    }
    let crossing = |edge: usize| {
        let ((a, at_a), (b, at_b)) = (node(edge / 2), node(edge / 2 + if edge.is_multiple_of(2) { 1 } else { across }));
        let share = (level - at_a) / (at_b - at_a);
        (a.0 + share * (b.0 - a.0), a.1 + share * (b.1 - a.1))
    };
    let mut path: Vec<Point> = Vec::new();
    for start in 0..next.len() {
        if next[start].is_some() {
            path.extend(std::iter::successors(Some(start), |&edge| next[edge].take()).map(crossing));
            path.push(path[0]);
        }
    }
    path
}
