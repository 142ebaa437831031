using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Four = System.Runtime.Intrinsics.Vector256<double>;

namespace DeckTools.Solver.Linear;

/// <summary>Dense vector arithmetic. Sums run in a fixed order, so the processor's vector width cannot change a result.</summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ReadOnlySpan<Four> left = MemoryMarshal.Cast<double, Four>(a);
        ReadOnlySpan<Four> right = MemoryMarshal.Cast<double, Four>(b)[..left.Length];
        Four sums = Four.Zero;
        for (int i = 0; i < left.Length; i++)
        {
            sums += left[i] * right[i];
        }

        double sum = Sum(sums);
        for (int i = left.Length * Four.Count; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Four lanes)
    {
        Vector128<double> halves = lanes.GetLower() + lanes.GetUpper();
        return halves[0] + halves[1];
    }

    public static double Norm(ReadOnlySpan<double> vector) => Math.Sqrt(Dot(vector, vector));

    /// <summary>Adds a multiple of the source to the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        Span<Vector<double>> targets = MemoryMarshal.Cast<double, Vector<double>>(target);
        ReadOnlySpan<Vector<double>> sources = MemoryMarshal.Cast<double, Vector<double>>(source)[..targets.Length];
        for (int i = 0; i < targets.Length; i++)
        {
            targets[i] += factor * sources[i];
        }

        for (int i = targets.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    /// <summary>Adds the size of each entry of the source to the target.</summary>
    public static void AddSizes(Span<double> target, ReadOnlySpan<double> source)
    {
        Span<Vector<double>> targets = MemoryMarshal.Cast<double, Vector<double>>(target);
        ReadOnlySpan<Vector<double>> sources = MemoryMarshal.Cast<double, Vector<double>>(source)[..targets.Length];
        for (int i = 0; i < targets.Length; i++)
        {
            targets[i] += Vector.Abs(sources[i]);
        }

        for (int i = targets.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] += Math.Abs(source[i]);
        }
    }

    public static void Scale(Span<double> target, double factor)
    {
        foreach (ref double value in target)
        {
            value *= factor;
        }
    }

    /// <summary>Multiplies entry by entry. The result may be either operand.</summary>
    public static void Multiply(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> result)
    {
        for (int i = 0; i < a.Length; i++)
        {
            result[i] = a[i] * b[i];
        }
    }

    /// <summary>Divides entry by entry. The result may be either operand.</summary>
    public static void Divide(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> result)
    {
        for (int i = 0; i < a.Length; i++)
        {
            result[i] = a[i] / b[i];
        }
    }

    /// <summary>Turns counts into running totals.</summary>
    public static void Accumulate(Span<int> counts)
    {
        for (int i = 1; i < counts.Length; i++)
        {
            counts[i] += counts[i - 1];
        }
    }

    public static bool IsFinite(ReadOnlySpan<double> vector) => IndexOfNonFinite(vector) < 0;

    public static int IndexOfNonFinite(ReadOnlySpan<double> vector)
    {
        ReadOnlySpan<Four> groups = MemoryMarshal.Cast<double, Four>(vector);
        int finite = 0;
        while (finite < groups.Length && groups[finite] * 0 == Four.Zero)
        {
            finite++;
        }

        for (int i = finite * Four.Count; i < vector.Length; i++)
        {
            if (!double.IsFinite(vector[i]))
            {
                return i;
            }
        }

        return -1;
    }

    public static int IndexOfLargest(ReadOnlySpan<double> vector)
    {
        int largest = 0;
        for (int i = 1; i < vector.Length; i++)
        {
            if (Math.Abs(vector[i]) > Math.Abs(vector[largest]))
            {
                largest = i;
            }
        }

        return largest;
    }
}
