using System.Reflection;

namespace Base64Gen.Testing.Tests;

public class DeclarationLawTests
{
    private static readonly Assembly Own = typeof(Broken).Assembly;

    public static TheoryData<Type> BrokenTypes => [.. DeclaredIn(typeof(Broken))];

    public static TheoryData<Type> SoundTypes =>
        [.. DeclaredIn(typeof(Sound)), typeof(Sound.GenericId<string>), typeof(Sound.Around<int>.Code), typeof(Sound.Around<int>.Hex)];

    [Theory]
    [MemberData(nameof(BrokenTypes))]
    public void A_broken_type_fails_its_law_by_name(Type type)
    {
        BreaksAttribute expected = type.GetCustomAttribute<BreaksAttribute>();

        CodecLawException failure = Assert.Throws<CodecLawException>(() => DeclarationLaws.Check(type, seed: 1));

        Assert.StartsWith($"{expected.Law} fails for Broken.{type.Name}", failure.Message);
        Assert.Contains(expected.Words, failure.Message);
        Assert.EndsWith($"Replay with DeclarationLaws.Check(typeof(Broken.{type.Name}), seed: 1).", failure.Message);
        Assert.Equal(expected.Law, failure.Law);
    }

    [Theory]
    [MemberData(nameof(SoundTypes))]
    public void A_sound_type_obeys_the_laws(Type type) => DeclarationLaws.Check(type, seed: 1);

    [Theory]
    [InlineData(typeof(Broken.IgnoresItsCheck))]
    [InlineData(typeof(Broken.ChecksOnlyItsPattern))]
    public void The_seed_decides_the_cases_and_replays_a_failure(Type type)
    {
        string InputAt(ulong seed) => Assert.Throws<CodecLawException>(() => DeclarationLaws.Check(type, seed)).Message.Split(':')[0];

        CodecLawException failure = Assert.Throws<CodecLawException>(() => DeclarationLaws.Check(type));

        Assert.Equal(failure.Message, Assert.Throws<CodecLawException>(() => DeclarationLaws.Check(type, failure.Seed)).Message);
        Assert.NotEqual(InputAt(1), InputAt(2));
    }

    [Fact]
    public void An_assembly_fails_at_its_first_broken_type() =>
        Assert.Contains("fails for Broken.ChecksOnlyItsLength", Assert.Throws<CodecLawException>(() => DeclarationLaws.Check(Own)).Message);

    [Fact]
    public void An_assembly_without_declarations_is_an_error() => Assert.Contains(
        "xunit.core has no declaration",
        Assert.Throws<ArgumentException>(() => DeclarationLaws.Check(typeof(FactAttribute).Assembly)).Message);

    [Fact]
    public void An_assemblys_types_include_private_ones_but_no_generic_one()
    {
        IReadOnlyList<Type> types = DeclarationLaws.TypesIn(Own);

        Assert.Contains(types, type => type.Name == "PrivateCodec");
        Assert.DoesNotContain(types, type => type.IsGenericType || type == typeof(Sound));
    }

    [Fact]
    public void An_assemblys_types_are_of_every_kind()
    {
        Assembly kit = typeof(Zoo).Assembly;
        int codecs = Zoo.Types.Count(type => type.Assembly == kit);

        Assert.Equal(codecs + IdZoo.Names.Count(), DeclarationLaws.TypesIn(kit).Count);
    }

    [Theory]
    [InlineData(typeof(string), "String cannot be checked, because it has no [Alphabet] attribute")]
    [InlineData(typeof(Sound.Around<>.Code), "Sound.Around<TEntity>.Code cannot be checked, because its type arguments are missing")]
    public void Another_type_is_an_error(Type type, string words)
    {
        Assert.StartsWith(words, Assert.Throws<ArgumentException>(() => DeclarationLaws.Check(type)).Message);
        Assert.StartsWith(words, Assert.Throws<ArgumentException>(() => DeclarationLaws.Samples(type)).Message);
    }

    private static IEnumerable<Type> DeclaredIn(Type outer) => DeclarationLaws.TypesIn(Own).Where(type => type.DeclaringType == outer);
}
