using FsCheck;
using FsCheck.Fluent;

namespace Base64Gen.Testing.Tests;

public class IdArbitraryTests
{
    private static readonly Config Seeded = Config.QuickThrowOnFailure.WithQuietOnSuccess(true).WithReplay(2, 3);

    [Fact]
    public void The_edge_values_come_first()
    {
        Assert.Equal([0, 1, -1, long.MaxValue, long.MinValue], Cases<IdZoo.OrderId>().Take(5).Select(id => id.Value));
        Assert.Equal([0, 1, uint.MaxValue], Cases<IdZoo.FullWidth32>().Take(3).Select(id => id.Value));
        Assert.Equal(Guid.Empty, Cases<IdZoo.UserId>()[0].Value);
        Assert.Equal(new byte[32], Cases<IdZoo.HexBytes>()[0].ToArray());
    }

    [Fact]
    public void Most_cases_differ() => Assert.InRange(Cases<IdZoo.UserId>().Distinct().Count(), 70, 100);

    [Fact]
    public void Refused_values_are_never_given()
    {
        Arbitrary<Sound.WithOldTexts> nonZero = CodecArbitraries.Id<Sound.WithOldTexts>();
        List<Sound.WithOldTexts> cases = Cases<Sound.WithOldTexts>();

        Assert.DoesNotContain(default, cases.Concat(cases.SelectMany(nonZero.Shrinker)));
        Assert.Equal(100, Cases<Sound.Seat>().Count);
        Assert.Contains("too few", Assert.Throws<InvalidOperationException>(CodecArbitraries.Id<Broken.Picky>).Message);
    }

    [Fact]
    public void A_failure_shrinks_to_the_value_nearest_to_zero()
    {
        Assert.Equal(1000, Shrunk<IdZoo.OrderId>(id => id.Value < 1000).Value);
        Assert.Equal(-1000, Shrunk<IdZoo.OrderId>(id => id.Value > -1000).Value);
        Assert.Equal(150, Shrunk<Sound.Seat>(id => id.Value < 150).Value);
        Assert.Equal([0, 0, 0, 1, .. new byte[28]], Shrunk<IdZoo.HexBytes>(digest => digest.ToArray()[3] == 0).ToArray());
    }

    [Fact]
    public void Another_type_is_an_error() => Assert.Throws<ArgumentException>(CodecArbitraries.Id<Guid>);

    private static List<T> Cases<T>()
    {
        List<T> cases = [];
        Prop.ForAll(CodecArbitraries.Id<T>(), cases.Add).Check(Seeded);
        return cases;
    }

    private static T Shrunk<T>(Func<T, bool> holds)
    {
        T lastFailure = default;
        Property property = Prop.ForAll(CodecArbitraries.Id<T>(), id =>
        {
            lastFailure = holds(id) ? lastFailure : id;
            return holds(id);
        });

        Assert.ThrowsAny<Exception>(() => property.Check(Seeded));
        return lastFailure;
    }
}
