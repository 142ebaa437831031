using DeckTools.Contact;
using DeckTools.Model;

namespace DeckTools.Solver.Interfaces;

/// <summary>Takes the values at the points of an interface to the nodes of one side, and integrates fluxes over time.</summary>
internal sealed class SurfaceOutput(InterfaceState joint, bool isMain)
{
    private readonly Dictionary<string, Variable> integrals = [];

    /// <summary>The integrals at the points of the current pairing that have not been taken to the nodes yet.</summary>
    private readonly double[]?[] pending = new double[]?[SurfaceVariable.All.Count];
    private Pairing? pairing;
    private ContactNode[] nodes = [];
    private int[] indices = [];

    private Procedure Procedure => joint.Domain!.Step.Procedure;

    public void Integrate(double length)
    {
        FollowPairing();
        for (int index = 0; index < pending.Length; index++)
        {
            if (SurfaceVariable.All[index] is { Integral: not null } variable && variable.IsIn(Procedure))
            {
                AddValues(variable, length, pending[index] ??= new double[joint.Points.Length]);
            }
        }
    }

    /// <summary>The latest increment must have been integrated.</summary>
    public List<Variable> Variables()
    {
        Flush();
        List<Variable> variables = [];
        foreach (SurfaceVariable variable in SurfaceVariable.All.Where(one => one.IsIn(Procedure) && one.IsAt(joint.Interface)))
        {
            double[] atPoints = new double[joint.Points.Length];
            AddValues(variable, 1, atPoints);
            variables.Add(variable.NeedsPartner
                ? WherePaired(variable.Name, atPoints)
                : new Variable(variable.Name, indices, Array.ConvertAll(nodes, node => node.ValueOf(atPoints))));
            if (variable.Integral is { } integral)
            {
                var total = new Variable(variable.Name + "A", indices, Array.ConvertAll(nodes, node => node.TotalOf(atPoints)));
                variables.AddRange(total, integrals[integral], integrals[integral + "A"]);
            }
        }

        return variables;
    }

    public Variable WherePaired(string name, double[] atPoints)
    {
        ContactNode[] paired = Array.FindAll(nodes, node => node.IsPaired);
        return new Variable(
            name, Array.ConvertAll(paired, node => node.Node), Array.ConvertAll(paired, node => node.ValueOf(atPoints)));
    }

    private void FollowPairing()
    {
        if (!ReferenceEquals(pairing, joint.Current.Pairing))
        {
            Flush();
            pairing = joint.Current.Pairing;
            nodes = [.. isMain ? pairing.MainNodes : pairing.SecondaryNodes];
            indices = Array.ConvertAll(nodes, node => node.Node);
        }
    }

    private void AddValues(SurfaceVariable variable, double factor, double[] sums)
    {
        SurfaceValue value = isMain ? variable.OnMain ?? variable.Value : variable.Value;
        (InterfaceLaw law, InterfacePoint[] points, PointResult[] results) = (joint.Interface.Law, joint.Points, joint.Results);
        for (int point = 0; point < sums.Length; point++)
        {
            sums[point] += factor * value(law, points[point], results[point]);
        }
    }

    private void Flush()
    {
        for (int index = 0; index < pending.Length; index++)
        {
            if (pending[index] is { } sums)
            {
                string name = SurfaceVariable.All[index].Integral!;
                AddTo(name, node => node.ValueOf(sums));
                AddTo(name + "A", node => node.TotalOf(sums));
            }
        }

        Array.Clear(pending);
    }

    private void AddTo(string name, Func<ContactNode, double> gain)
    {
        Variable? before = integrals.GetValueOrDefault(name);
        integrals[name] = new Variable(name, indices, Array.ConvertAll(nodes, node => (before?.At(node.Node) ?? 0) + gain(node)));
    }
}
