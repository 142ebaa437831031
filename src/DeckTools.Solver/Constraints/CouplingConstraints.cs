using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;
using DeckTools.Solver.Domains;

namespace DeckTools.Solver.Constraints;

/// <summary>
/// The constraints of a coupling whose nodes are not rigid. With d = u − u₀ and the arm a from the reference node:
/// <list type="bullet">
/// <item>Kinematic, for each node and each coupled direction e: (R e) · (a + d) = e · a.</item>
/// <item>
/// Distributing, with weights w and arms r from their centre: Σ w (d − D a) = 0 and Σ w (R r) × (r + u) = 0. The reference node
/// thus follows the rigid motion that fits the nodes best, in the sense of least squares.
/// </item>
/// </list>
/// Without NLGEOM the products of D and the displacements are left out.
/// </summary>
/// <param name="springs">The stiffness of the elements at each node.</param>
internal sealed class CouplingConstraints(Analysis analysis, Coupling coupling, double[] springs)
{
    private readonly Hub hub = analysis.Hubs.Of(coupling)!;

    /// <summary>Adds one node's part to a sum.</summary>
    private delegate void NodeTerms(Polynomial sum, int node, double weight);

    public IEnumerable<QuadraticConstraint> In(Domain domain)
    {
        int[] nodes = Array.FindAll(
            CoupledNodes.Of(analysis.Mesh, coupling), node => domain.ContainsNode(node) && MotionOf(node).Parts.Any());
        return coupling.Kind == CouplingKind.Kinematic ? nodes.SelectMany(KinematicAt) : Distributing(nodes);
    }

    private VectorDofs MotionOf(int node) => analysis.Dofs.VectorAt(node, Dof.Displacement);

    private IEnumerable<QuadraticConstraint> KinematicAt(int node)
    {
        Vec3 position = analysis.Positions[node];
        Placement axes = coupling.Orientation?.At(position) ?? Placement.Identity;
        foreach (int number in coupling.Dofs.Where(number => Dof.FieldOf(number) == Unknowns.Displacement))
        {
            Vec3 direction = axes.Direction(Vec3.Unit(number - Dof.Displacement));
            var sum = new Polynomial(analysis.Hubs.AreFinite);
            foreach ((int axis, int dof) in MotionOf(node).Parts)
            {
                ConstraintTerm[] relative = [new(dof, 1), new(hub.Shift[axis], -1)];
                sum.AddProduct(direction[axis], hub.Rotation.ShiftOf(direction, axis), (position - hub.Pivot)[axis], relative);
            }

            // A direction out of the plane of the model holds nothing.
            if (MotionOf(node).Along(direction).Any(term => Math.Abs(term.Coefficient) > 1e-6))
            {
                yield return sum.ToConstraint(coupling, springs[node]);
            }
        }
    }

    private IEnumerable<QuadraticConstraint> Distributing(int[] nodes)
    {
        (int Node, double Weight)[] weights = CouplingWeights.Of(analysis, coupling, nodes);
        Vec3 centre = weights.Aggregate(Vec3.Zero, (sum, one) => sum + one.Weight * analysis.Positions[one.Node]);
        double radius = nodes.Max(node => (analysis.Positions[node] - centre).Length);
        NodeTerms ShiftAlong(int axis) => (sum, node, weight) =>
        {
            sum.Add(MotionOf(node).Along(Vec3.Unit(axis)), weight);
            sum.Add(hub.MotionOf(centre, axis), -weight);
        };
        NodeTerms TurnAbout(int axis) => (sum, node, weight) =>
            AddCrossProduct(sum, axis, node, analysis.Positions[node] - centre, radius > 0 ? weight / radius : 0);

        NodeTerms[] rows =
        [
            .. hub.Shift.Parts.Select(part => ShiftAlong(part.Axis)),
            .. hub.Rotation.Angles.Parts.Select(part => TurnAbout(part.Axis)),
        ];
        int[] partialSums = analysis.Hubs.PartialSumsOf(coupling);
        int parts = partialSums.Length / rows.Length;
        return rows.SelectMany((add, row) => Summed(weights, add, partialSums[(row * parts)..((row + 1) * parts)]));
    }

    /// <summary>Adds one component of (R r) × (r + u).</summary>
    private void AddCrossProduct(Polynomial sum, int axis, int node, Vec3 arm, double factor)
    {
        void Add(int first, int second, double sign) => sum.AddProduct(
            arm[first], hub.Rotation.ShiftOf(arm, first), arm[second], MotionOf(node).Along(Vec3.Unit(second)), sign);

        Add((axis + 1) % 3, (axis + 2) % 3, factor);
        Add((axis + 2) % 3, (axis + 1) % 3, -factor);
    }

    /// <summary>One constraint on the sum over all nodes; or one that sets each partial sum, and one on those.</summary>
    private IEnumerable<QuadraticConstraint> Summed((int Node, double Weight)[] weights, NodeTerms add, int[] partialSums)
    {
        double stiffness = weights.Sum(one => springs[one.Node]);
        int parts = Math.Max(partialSums.Length, 1);
        for (int part = 0; part < parts; part++)
        {
            var sum = new Polynomial(analysis.Hubs.AreFinite);
            foreach ((int node, double weight) in weights[(part * weights.Length / parts)..((part + 1) * weights.Length / parts)])
            {
                add(sum, node, weight);
            }

            sum.Add(partialSums.Length > 0 ? [new ConstraintTerm(partialSums[part], 1)] : [], -1);
            yield return sum.ToConstraint(coupling, parts * stiffness);
        }

        if (partialSums.Length > 0)
        {
            yield return new(
                coupling.Card.Span, partialSums.Select(dof => new ConstraintTerm(dof, 1)), [])
            {
                Stiffness = stiffness,
            };
        }
    }

    /// <summary>The terms of a constraint as they are gathered. It has no constant, since it is met at the start.</summary>
    private sealed class Polynomial(bool hasProducts)
    {
        private readonly List<ConstraintTerm> linear = [];
        private readonly List<ProductTerm> products = [];

        public void Add(IEnumerable<ConstraintTerm> terms, double factor) =>
            linear.AddRange(terms.Select(term => term with { Coefficient = factor * term.Coefficient }));

        /// <summary>Adds the change of the product of two values, from their starts and their changes.</summary>
        public void AddProduct(
            double first, IEnumerable<ConstraintTerm> ofFirst, double second,
            IEnumerable<ConstraintTerm> ofSecond, double factor = 1)
        {
            Add(ofFirst, factor * second);
            Add(ofSecond, factor * first);
            products.AddRange(
                from a in hasProducts ? ofFirst : []
                from b in ofSecond
                select new ProductTerm(a.Dof, b.Dof, factor * a.Coefficient * b.Coefficient));
        }

        public QuadraticConstraint ToConstraint(Coupling coupling, double stiffness) =>
            new(coupling.Card.Span, linear, products) { Stiffness = stiffness };
    }
}
