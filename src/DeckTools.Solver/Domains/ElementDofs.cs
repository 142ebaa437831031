using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Domains;

/// <summary>Works out which degrees of freedom each node has.</summary>
internal static class ElementDofs
{
    /// <summary>In CalculiX the step decides: any solid element conducts heat.</summary>
    public static Unknowns FieldsOf(ElementType type, Dialect dialect) =>
        dialect == Dialect.CalculiX && type.Family == ElementFamily.Continuum
            ? type.Unknowns | Unknowns.Temperature
            : type.Unknowns;

    /// <summary>Those of the node's elements that some step solves for, and those that an equation names.</summary>
    public static DofMap Map(Job job)
    {
        Unknowns solved = job.SolvedFields();
        int directions = DirectionsOf(job);
        ulong[] masks = new ulong[job.Mesh.NodeCount];
        AddElements(masks, job, solved, directions);
        foreach (GapSection gap in solved.HasFlag(Unknowns.Displacement) ? job.Gaps : [])
        {
            AddDirections(masks, job.Mesh, gap);
        }

        foreach (RigidBody body in job.RigidBodies)
        {
            foreach (int node in RigidBodies.NodesOf(job.Mesh, body).Append(body.ReferenceNode!.Value))
            {
                masks[node] |= MaskOf(RigidBodies.FieldsOf(body) & solved, directions, null);
            }
        }

        if (solved.HasFlag(Unknowns.Displacement))
        {
            AddRotations(masks, job, directions);
        }

        foreach (PreTension bolt in solved.HasFlag(Unknowns.Displacement) ? job.PreTensions : [])
        {
            masks[bolt.Node] |= DofMap.Mask(1);
        }

        foreach (EquationTerm term in job.Equations.SelectMany(equation => equation.Terms))
        {
            masks[term.Node] |= (FieldInEquation(job, term.Dof) & solved) != 0 ? DofMap.Mask(term.Dof) : 0;
        }

        var map = new DofMap(masks);
        return map.Count <= SolverLimits.DegreesOfFreedom
            ? map
            : throw new SolveException(
                SolverRules.LimitExceeded,
                job.Steps[0].Card.Span,
                $"the model has {map.Count:N0} degrees of freedom, and the solver's limit is {SolverLimits.DegreesOfFreedom:N0}");
    }

    /// <summary>2 for a plane or axisymmetric model, and otherwise 3.</summary>
    public static int DirectionsOf(Job job) => job.Mesh.Blocks.Max(block => DirectionsOf(block.Type)) ?? 3;

    /// <summary>An equation on a rotation counts only where something can turn.</summary>
    public static Unknowns FieldInEquation(Job job, int number) =>
        job.RigidBodies.Count + job.Couplings.Count > 0 ? Dof.StepFieldOf(number) : Dof.FieldOf(number);

    private static void AddRotations(ulong[] masks, Job job, int directions)
    {
        static ulong MaskOfAll(int[] numbers) => numbers.Aggregate(0UL, (mask, number) => mask | DofMap.Mask(number));

        ulong rotations = MaskOfAll(CoupledNodes.RotationsOf(job));
        foreach (int node in job.RigidBodies.SelectMany(
            body => body.Nodes.Except(body.PinnedNodes).Append(body.ReferenceNode!.Value)))
        {
            masks[node] |= rotations;
        }

        foreach (Coupling coupling in job.Couplings)
        {
            ulong displacements = DofMap.Mask(Dof.Displacement, directions);
            masks[coupling.ReferenceNode] |= displacements | MaskOfAll(CoupledNodes.RotationsOf(job, coupling));
            foreach (int node in CoupledNodes.AreRigid(job, coupling) ? CoupledNodes.Of(job.Mesh, coupling) : [])
            {
                masks[node] |= displacements;
            }
        }
    }

    private static void AddElements(ulong[] masks, Job job, Unknowns solved, int directions)
    {
        foreach (ElementBlock block in job.Mesh.Blocks)
        {
            Unknowns fields = FieldsOf(block.Type, job.Dialect) & solved;
            fields &= block.Type.Family == ElementFamily.Gap ? ~Unknowns.Displacement : fields;
            for (int element = block.First; element < block.First + block.Count; element++)
            {
                ulong mask = MaskOf(fields, DirectionsOf(block.Type) ?? directions, job.SectionOf(element));
                foreach (int node in job.Mesh.NodesOf(element))
                {
                    masks[node] |= mask;
                }
            }
        }
    }

    /// <summary>
    /// A gap element moves its nodes only in the directions that it has a part in, which suits a model of any space.
    /// </summary>
    private static void AddDirections(ulong[] masks, Mesh mesh, GapSection gap)
    {
        foreach (int element in gap.Elements.Where(element => mesh.TypeOf(element).Has(Unknowns.Displacement)))
        {
            (int first, int second) = (mesh.NodesOf(element)[0], mesh.NodesOf(element)[^1]);
            Vec3 direction = gap.Direction == Vec3.Zero ? mesh.Positions[second] - mesh.Positions[first] : gap.Direction;
            foreach (int axis in Enumerable.Range(0, 3).Where(axis => direction[axis] != 0))
            {
                masks[first] |= DofMap.Mask(axis + 1);
                masks[second] |= DofMap.Mask(axis + 1);
            }
        }
    }

    /// <summary>Null for a point or a gap, which moves as the rest of the model does.</summary>
    private static int? DirectionsOf(ElementType type) =>
        type.Family is ElementFamily.Point or ElementFamily.Gap ? null : type.Space == ElementSpace.ThreeDimensional ? 3 : 2;

    private static ulong MaskOf(Unknowns fields, int directions, Section? section) =>
        ((fields & Unknowns.Displacement) != 0 ? DofMap.Mask(1, directions) : 0)
        | ((fields & Unknowns.Potential) != 0 ? DofMap.Mask(Dof.Potential) : 0)
        | ((fields & Unknowns.Temperature) != 0 ? DofMap.Mask(Dof.Temperature, section?.TemperatureCount ?? 1) : 0);
}
