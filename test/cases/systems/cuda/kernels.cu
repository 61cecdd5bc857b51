__constant__ float weights[16];
__device__ __managed__ int total;

namespace gpu {
template <class T> struct Tile {
  __host__ __device__ __forceinline__ T at(int i) const { return cells[i]; }
  T cells[32];
};
}

__global__ void __launch_bounds__(256) blur(float *__restrict__ image) {
  __shared__ float row[256];
}

void launch(float *image) {
  blur<<<grid, 256>>>(image);
  auto scale = [] __device__(float x) { return x; };
}
