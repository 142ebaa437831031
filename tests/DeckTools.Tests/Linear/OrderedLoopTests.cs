using DeckTools.Solver.Linear;

namespace DeckTools.Tests.Linear;

public class OrderedLoopTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Items_are_finished_in_order_however_long_each_takes_to_prepare(int threads)
    {
        int[] held = new int[threads];
        List<int> finished = [];

        OrderedLoop.Run(
            40,
            threads,
            prepare: (thread, item) =>
            {
                Thread.Sleep(item % 3 == 0 ? 5 : 0);
                held[thread] = item;
            },
            finish: (thread, _) => finished.Add(held[thread]));

        finished.ShouldBe(Enumerable.Range(0, 40));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void The_first_item_to_fail_is_the_one_that_is_thrown_and_none_after_it_is_finished(int threads)
    {
        int finished = 0;
        static void Prepare(int thread, int item)
        {
            Thread.Sleep(item == 7 ? 50 : 0);
            if (item >= 7)
            {
                throw new InvalidOperationException($"item {item}");
            }
        }

        Should.Throw<InvalidOperationException>(() => OrderedLoop.Run(40, threads, Prepare, (_, _) => finished++))
            .Message.ShouldBe("item 7");

        finished.ShouldBe(7);
    }
}
