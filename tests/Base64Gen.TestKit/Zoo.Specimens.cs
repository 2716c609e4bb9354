using System.Collections.Concurrent;
using Base64Gen.Testing;

namespace Base64Gen.TestKit;

// A specimen's name is its type's, which runs the kernels, or that with a suffix, which runs the first-call code.
public static partial class Zoo
{
    private const string FirstCallSuffix = ", first calls";

    private static readonly ConcurrentDictionary<string, Specimen> Specimens = new();

    public static IEnumerable<string> Names => Types.Select(type => type.Name);

    /// <summary>The names, each followed by that of its first-call code if it has any.</summary>
    public static IEnumerable<string> OnBothPaths(IEnumerable<string> names) =>
        names.SelectMany(name => Get(name).HasFirstCallCode ? [name, name + FirstCallSuffix] : new[] { name });

    public static Specimen Get(string name) => Specimens.GetOrAdd(name, Create);

    /// <summary>For tests that call the types themselves, and so would get whichever path other tests had left them on.</summary>
    public static void HandOverAll()
    {
        foreach (Type type in Types)
            CodePaths.HandOver(CodecOf(type));
    }

    private static Specimen Create(string name)
    {
        Type type = Types.Single(each => each.Name == name.Replace(FirstCallSuffix, ""));
        return new Specimen(type, name == type.Name ? CodePath.Kernels : CodePath.FirstCalls);
    }
}
