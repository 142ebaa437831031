using System.Runtime.ExceptionServices;

namespace DeckTools.Solver.Linear;

/// <summary>
/// A loop whose items are prepared on several threads at once, and finished one at a time in their order, each by the thread that
/// prepared it. It throws what the first item to fail has thrown, as a plain loop would.
/// </summary>
internal sealed class OrderedLoop
{
    private int taken = -1;
    private volatile int finished;
    private volatile ExceptionDispatchInfo? failure;

    /// <param name="prepare">Takes the number of the thread and that of the item, as the next does.</param>
    public static void Run(int count, int threads, Action<int, int> prepare, Action<int, int> finish)
    {
        if (threads <= 1)
        {
            for (int item = 0; item < count; item++)
            {
                prepare(0, item);
                finish(0, item);
            }

            return;
        }

        var loop = new OrderedLoop();
        Parallel.For(0, threads, thread => loop.Work(count, item => prepare(thread, item), item => finish(thread, item)));
        loop.failure?.Throw();
    }

    private static ExceptionDispatchInfo? Try(Action<int> action, int item)
    {
        try
        {
            action(item);
            return null;
        }
        catch (Exception fault)
        {
            return ExceptionDispatchInfo.Capture(fault);
        }
    }

    private void Work(int count, Action<int> prepare, Action<int> finish)
    {
        while (failure is null && Interlocked.Increment(ref taken) is var item && item < count)
        {
            ExceptionDispatchInfo? own = Try(prepare, item);

            // A running thread holds each earlier item, so the wait is short. A sleep would last a millisecond.
            var wait = default(SpinWait);
            while (finished != item)
            {
                wait.SpinOnce(sleep1Threshold: -1);
            }

            failure ??= own ?? Try(finish, item);
            finished = item + 1;
        }
    }
}
