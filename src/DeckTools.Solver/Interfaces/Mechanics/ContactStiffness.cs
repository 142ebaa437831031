using DeckTools.Contact;
using DeckTools.Model;
using DeckTools.Solver.Domains;
using DeckTools.Solver.Elements;

namespace DeckTools.Solver.Interfaces;

/// <summary>The pressure per displacement of the elements beside a point: the scale for a contact's own stiffnesses.</summary>
internal sealed class ContactStiffness(Analysis analysis)
{
    /// <summary>Hard contact is so many times stiffer than the softer element.</summary>
    public const double HardMultiple = 1e4;

    private readonly Dictionary<Material, double> moduli = new(ReferenceEqualityComparer.Instance);
    private double[]? ofNodes;

    public double Beside(ContactPoint point)
    {
        double secondary = ModulusOf(point.SecondaryElement);
        double main = ModulusOf(point.MainElement);
        if (secondary > 0)
        {
            return (main > 0 ? Math.Min(secondary, main) : secondary) / point.Depth;
        }

        // The area of a gap element or of a lone node may be anything, so it is the force that is matched to the mesh.
        ofNodes ??= SpringsOfNodes();
        double spring = point.Secondary.Concat(point.Main).Select(one => ofNodes[one.Node]).Max();
        return (spring > 0 ? spring : ofNodes.Max() is > 0 and double stiffest ? stiffest : 1) / point.Area;
    }

    /// <summary>The force per displacement of the elements at each node. One without any counts as the stiffest.</summary>
    public double[] SpringsOfAllNodes()
    {
        ofNodes ??= SpringsOfNodes();
        double stiffest = ofNodes.Max() is > 0 and double most ? most : 1;
        return Array.ConvertAll(ofNodes, spring => spring > 0 ? spring : stiffest);
    }

    private double ModulusOf(int element)
    {
        if (element < 0 || analysis.Job.SectionOf(element)?.Material is not { Elasticity: { } table } material)
        {
            return 0;
        }

        if (!moduli.TryGetValue(material, out double modulus))
        {
            moduli[material] = modulus = table.Rows.SelectMany(row => row.Cells.Take(table.ValueCount == 2 ? 1 : 3))
                .Select(cell => cell.Value).DefaultIfEmpty().Max();
        }

        return modulus;
    }

    private double[] SpringsOfNodes()
    {
        double[] springs = new double[analysis.Mesh.NodeCount];
        foreach (CellBlock block in analysis.Blocks.Where(block => block.Has(Unknowns.Displacement)))
        {
            var cell = new ScalarCell(analysis, block, block.GradientRule);
            foreach (int element in block.Elements)
            {
                cell.Load(element, analysis.Positions);
                ReadOnlySpan<int> nodes = analysis.Mesh.NodesOf(element);
                for (int point = 0; point < cell.PointCount; point++)
                {
                    cell.MoveTo(point);
                    for (int i = 0; i < nodes.Length; i++)
                    {
                        springs[nodes[i]] += ModulusOf(element) * cell.Volume * cell.Gradients[i].LengthSquared;
                    }
                }
            }
        }

        return springs;
    }
}
