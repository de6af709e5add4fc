namespace Planing.Models;

/// <summary>A function of one variable. A struct stands in for a delegate, whose closure would be allocated.</summary>
internal interface IFunction
{
    /// <summary>The value at x: exactly 0 where x is near enough to a root, and NaN to give up.</summary>
    double At(double x);
}

/// <summary>The secant method, held inside a bracket by bisection.</summary>
internal static class Root
{
    /// <summary>Searches from a guess and a guessed slope, which must have the sign of the crossing.</summary>
    /// <returns>Whether a root was found between the limits. If so, it is where the function was last evaluated.</returns>
    public static bool Find<T>(ref T function, double least, double most, double guess, double slope)
        where T : struct, IFunction
    {
        var rises = slope > 0;
        var (low, high) = (double.NegativeInfinity, double.PositiveInfinity);
        var (x, y) = (guess, function.At(guess));
        while (y != 0 && !double.IsNaN(y))
        {
            if (y < 0 == rises)
            {
                low = x;
            }
            else
            {
                high = x;
            }

            var next = x - y / slope;
            if (!(next > low && next < high))
            {
                // While one side of the bracket is open this is infinite, and so tries the limit on that side.
                next = (low + high) / 2;
            }

            next = Clamp(next, least, most);
            if (next == low || next == high)
            {
                return false;
            }

            var value = function.At(next);
            (x, y, slope) = (next, value, (value - y) / (next - x));
        }

        return y == 0;
    }
}
