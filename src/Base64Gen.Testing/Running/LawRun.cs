using FsCheck;
using FsCheck.Fluent;

namespace Base64Gen.Testing;

/// <summary>Checks the laws of one type with one seed, and throws at the first that fails.</summary>
/// <param name="subject">The type's name.</param>
/// <param name="seed">Decides the random cases.</param>
/// <param name="replay">A sentence that says how to repeat the run.</param>
internal sealed class LawRun(string subject, ulong seed, string replay)
{
    private const int CasesPerProperty = 100;

    /// <summary>The cases of a declared type are short, so it can afford more than a codec.</summary>
    private const int RandomCases = 200;

    public static ulong NewSeed() => (ulong)Random.Shared.NextInt64();

    public static LawRun Unchanging(string subject) => new(subject, seed: 1, "The cases are the same in every run.");

    public void Check(string law, Property property, Func<object, string> show, int cases = CasesPerProperty)
    {
        var runner = new FailureRecorder();
        property.Check(Config.Default.WithMaxTest(cases).WithReplay(seed, FailureRecorder.Gamma).WithRunner(runner));
        if (runner.Failure is { } failure)
            throw Failure(law, $", with {string.Join(", ", failure.Inputs.Select(show))}", failure.Cause);
    }

    /// <summary>The law holds for a case unless it throws. Making a case runs the user's code, so that can fail the law too.</summary>
    public void Check<T>(string law, Func<Cases<T>> makeCases, Action<T> holds)
    {
        try
        {
            Cases<T> cases = makeCases();
            var first = new Queue<T>(cases.First);
            Gen<T> all = Gens.Seeded(random => first.TryDequeue(out T? next) ? next : cases.Draw(random));
            Check(law, Prop.ForAll(Arb.From(all, cases.Shrink), holds), input => cases.Show((T)input), first.Count + RandomCases);
        }
        catch (Exception thrown) when (thrown is not CodecLawException)
        {
            throw Failure(law, "", thrown);
        }
    }

    private CodecLawException Failure(string law, string inputs, Exception? cause) =>
        new(law, seed, $"{law} fails for {subject}{inputs}: {cause?.Message} {replay}", cause);
}
