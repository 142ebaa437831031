using DeckTools.Geometry;
using DeckTools.Model;
using DeckTools.Solver;
using DeckTools.Syntax;
using DeckTools.Tests.Mechanics;
using DeckTools.Tests.Solver;

namespace DeckTools.Tests.FiniteStrain;

/// <summary>Pieces of decks with NLGEOM, about a unit box A of the material M.</summary>
internal static class FiniteDecks
{
    public const string Elastic = "*MATERIAL, NAME=M\n*CONDUCTIVITY\n1.\n*DENSITY\n1.\n*SPECIFIC HEAT\n1.\n*ELASTIC\n1000., 0.3";

    /// <summary>A steady step of so many equal increments, to which its loads and *END STEP must be added.</summary>
    public static string Steady(int increments) =>
        $"*STEP, NLGEOM, INC=1000\n*COUPLED TEMPERATURE-DISPLACEMENT, STEADY STATE\n{1.0 / increments}, 1., , {1.0 / increments}";

    /// <summary>Boundary conditions that put every node of a mesh where a map takes it.</summary>
    public static string Moved(BoxMesh box, Func<Vec3, Vec3> map)
    {
        Mesh mesh = JobReader.Read(SourceFile.FromText("mesh.inp", box.ToString())).Mesh;
        return "*BOUNDARY\n" + string.Join(
            '\n',
            from node in Enumerable.Range(0, mesh.NodeCount)
            from axis in Enumerable.Range(0, box.Shape.Dimension())
            let move = map(mesh.Positions[node]) - mesh.Positions[node]
            select $"{mesh.NodeLabel(node)}, {axis + 1}, {axis + 1}, {move[axis]:F14}");
    }

    /// <summary>No two of its sides are parallel.</summary>
    public static BoxMesh Skewed(string type, int divisions) => Stack.Box("A", type, divisions) with
    {
        Place = at => new(1 + at.X + 0.2 * at.X * at.Y, at.Y + 0.1 * at.X * (at.Y + at.Z), at.Z * (1 + 0.15 * at.Y)),
    };

    public static double[] OfElements(this Solution solution, string variable, int step = 0) =>
        solution.Steps[step == 0 ? ^1 : step - 1].Frames[^1].Elements.Named(variable).Values;

    public static double Sum(this Solution solution, string variable, Func<Vec3, bool> where)
    {
        Variable values = solution.LastFrame().Nodes.Named(variable);
        return values.Indices.Zip(values.Values).Where(one => where(solution.Job.Mesh.Positions[one.First]))
            .Sum(one => one.Second);
    }
}
